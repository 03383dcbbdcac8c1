{{ stage('censuses') }}
