models:
  - name: aligned_counts
    description: >
      Each cohort as both censuses count it, with the reason where one of them doesn't.

  - name: cohort_ages
    description: >
      The cohorts of each interval, named by their age at the second census.
    config: {materialized: table}

  - name: cohort_bands
    description: >
      The bands of both censuses that make up each cohort. `part_from` and `part_to` give the stretch of a
      band, from 0 to 1, that belongs to the cohort.
    config: {materialized: table}

  - name: cohort_edges
    description: >
      The ages, at the second census, at which a band of either census begins or a closed last band ends, and
      which of them divide cohorts.
    config: {materialized: table}

  - name: cohort_sums
    description: >
      The bands of both censuses summed into each area's cohorts. Birthplaces that stand in for `population`
      appear twice: by birthplace, and summed (`birthplace` is null).

  - name: interpolated_shares
    description: >
      The share of a first-census band that belongs to each cohort, where the interval doesn't fit the bands.
      A monotone cubic (PCHIP) is laid through the cumulative count at the band edges, so each band keeps its
      sum and no part is negative.
    config: {materialized: table}

  - name: numbered_cohorts
    description: >
      The cohorts of each subgroup and sex, by birthplace or not. Each has a number, as millions of cells are
      grouped and stored faster by that than by its several names.
    config: {materialized: table}
