models:
  - name: area_cohort_warnings
    description: >
      Cohorts that multiply or vanish in one area, as they do where a figure has gained or lost a digit.
    config: {materialized: table}

  - name: survival_ratio_warnings
    description: >
      Survival ratios that no mortality gives: the census ratios, where the study's estimates rest on them,
      and those that it supplies.
