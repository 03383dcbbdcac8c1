{{ stage('boundaries') }}
