{{ stage('external_migrants') }}
