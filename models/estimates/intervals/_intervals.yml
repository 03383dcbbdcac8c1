models:
  - name: cohort_errors
    description: >
      The sizes of error that all areas share, for each cohort of the methods that have an interval.
      docs/methods/intervals.md gives the reasons.
    config: {materialized: table}

  - name: estimate_intervals
    description: >
      Every method's estimates with a 90% interval, from the errors of one cohort taken as independent.

  - name: youth_concentration
    description: >
      How unevenly each area holds the nation's young, where age groups are split. A college or a camp packs
      them into a few years of age, which no curve through five-year groups can find.
    config: {materialized: table}
