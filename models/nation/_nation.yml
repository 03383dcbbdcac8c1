models:
  - name: closed_cohorts
    description: >
      The nation's cohorts as they would be had nobody crossed its border: immigrants are taken off the second
      census, and emigrants are put back on it or taken off the first.

  - name: cohort_closure
    description: >
      What closes each national cohort (Sutch et al. 1970, Appendices B and C). An immigrant who spent a
      fraction f of the interval in the country survives with chance 1 - f(1 - s). The ratio s depends in turn
      on the survivors, so start from none surviving and repeat until it settles.
    config: {materialized: table}

  - name: external_migrant_problems
    description: >
      External migrants who close nothing or are given twice, totals that don't add up, and an allowance for
      deaths that doesn't settle.
    config: {materialized: table}

  - name: migrant_cohorts
    description: >
      External migrants by the cohort that they belong to at the second census. A row that spans several
      cohorts, subgroups or sexes is spread as the nation's people are.
    config: {materialized: table}

  - name: national_cohorts
    description: >
      The population whose survival defines the census ratios: the reference area, or the sum of the areas. An
      area that lacks a cohort at either census is left out of that cohort at both.
