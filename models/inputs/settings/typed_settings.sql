{{ stage('settings') }}
