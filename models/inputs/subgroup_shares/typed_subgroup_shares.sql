{{ stage('subgroup_shares') }}
