{{ stage('birthplaces') }}
