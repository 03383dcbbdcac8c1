{{ stage('areas') }}
