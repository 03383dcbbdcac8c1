models:
  - name: census_ratio_availability
    description: >
      Whether each interval allows census survival ratios: it needs cohorts, and a nation that is more than
      the one area to be estimated.

  - name: census_ratios
    description: >
      The share of each cohort that the second census finds again, in a closed population. Above 1 where the
      first census missed more of the cohort than the second did.
