{{ stage('corrections') }}
