{{ stage('population') }}
