models:
  - name: age_indices
    description: >
      Each area's size and its indices of age reporting, as counted. An index is null where the ages don't
      allow it.
    config: {materialized: table}

  - name: age_sums
    description: >
      The sums of each area's ages that the indices and the warnings need, from one pass over the counts. The
      area `all` is the study's areas together, and the sex `all` is both.

  - name: census_age_detail
    description: >
      How finely each census gives ages: up to what age it has single years, and five-year groups.
    config: {materialized: table}

  - name: census_profiles
    description: >
      Each census's ages for the study's areas together, as counted and as smoothed.
    config: {materialized: table}

  - name: heaping_warnings
    description: >
      Ages heaped on round numbers, in studies that neither smooth them nor pool their cohorts enough.
    config: {materialized: table}

  - name: top_code_warnings
    description: >
      People piled up at a census's last ages, as where everyone over some age is given one age.
    config: {materialized: table}
