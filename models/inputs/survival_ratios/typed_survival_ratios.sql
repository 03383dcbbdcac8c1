{{ stage('survival_ratios') }}
