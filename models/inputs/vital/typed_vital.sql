{{ stage('vital') }}
