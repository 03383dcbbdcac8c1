models:
  - name: age_splits
    description: >
      The share of each broad age group that falls in each of its parts: by another census's pattern, then, if
      the study asks, into five-year groups as in the model table's stable population.
    config: {materialized: table}

  - name: allocated_counts
    description: >
      Counts with unknown birthplaces spread over the known, unless the study ignores them. Always sum
      `persons`.

  - name: band_notes
    description: >
      What was assumed about an area's count in an age band, to be noted on each cohort that takes from it.
    config: {materialized: table}

  - name: census_bands
    description: >
      The age bands of each census from which cohorts are made: the shared bands, or their parts.
    config: {materialized: table}

  - name: split_counts
    description: >
      Counts with the broad age groups that a study asks to split divided into their parts. Always sum
      `persons`.

  - name: unknown_birthplace_shares
    description: >
      How people of unknown birthplace are spread: as the others of their area, subgroup, sex and age group,
      or, where there are none, as those of all ages.
    config: {materialized: table}
