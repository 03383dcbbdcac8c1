models:
  - name: age_indices
    description: >
      Each area's indices of age reporting, as counted. An index is null where the ages don't allow it.

  - name: age_sums
    description: >
      The sums of each area's ages that the indices, sex ratios and warnings need, from one pass over the counts.
    config: {materialized: table}

  - name: census_age_detail
    description: >
      How finely each census gives ages: up to what age it has single years, and five-year groups.
    config: {materialized: table}

  - name: census_profiles
    description: >
      Each census's ages for the study's areas together, as counted and as smoothed.
    config: {materialized: table}

  - name: heaped_censuses
    description: >
      Censuses and areas whose ages are heaped, with what shows it and the `cohort_width` that would bear it.

  - name: heaping_warnings
    description: >
      Intervals with heaped ages, in studies that neither smooth them nor pool their cohorts enough.
    config: {materialized: table}

  - name: summed_ages
    description: >
      Each area's sums of ages as lists, with rows for the area `all`, which is the study's areas together, and
      for the sex `all`, which is both.

  - name: top_code_warnings
    description: >
      People piled up at a census's last ages, as where everyone over some age is given one age.
    config: {materialized: table}
