{{ stage('moves') }}
