models:
  - name: area_cohorts
    description: >
      Each area's cohorts. `population_base` is what a survival ratio multiplies: the first census's count, or
      the births of a cohort born in the interval.

  - name: birthplace_cohorts
    description: >
      Each area's cohorts by birthplace. Those whose birthplace is still unknown are left out.

  - name: cohort_births
    description: >
      The births from which each cohort born in the interval comes, wholly (`is_born`) or in part. Within a
      period of `vital`, births are taken to fall evenly. `is_base` marks those that a ratio multiplies.
    config: {materialized: table}

  - name: cohort_strata
    description: >
      The subgroups, sexes and cohorts for which each interval is estimated.
    config: {materialized: table}

  - name: life_table_cohorts
    description: >
      The cohorts to which life tables are regrouped, with the width of the first census's youngest band, from
      which the unborn part of a cohort such as 10-14 after eleven years is extrapolated.
    config: {materialized: table}
