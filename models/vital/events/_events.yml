models:
  - name: vital_events
    description: >
      The births, deaths and independent total of each stratum of each area. An area without counts of its own
      applies a crude rate to its mean population: its own rate, or that of the nearest district.
    config: {materialized: table}

  - name: vital_figures
    description: >
      Each figure of `vital` with each interval that its period overlaps; with none, `start_year` is null.
    config: {materialized: table}

  - name: vital_populations
    description: >
      Each area's population at both censuses, by subgroup and sex and summed over either, for the studies
      that give vital figures or a model life table. `is_leaf` marks the census's own strata.
    config: {materialized: table}

  - name: vital_row_problems
    description: >
      Rows of `vital` that can't mean what they say, or that don't fill the interval.
    config: {materialized: table}

  - name: vital_sources
    description: >
      Whose vital figures may serve each stratum of each area: its own, then those of the districts around it,
      then those given for no area in particular (`all`). The lowest `depth` is the nearest.

  - name: vital_sums
    description: >
      Vital figures added up over each interval, as given and summed over subgroup, sex and age wherever the
      parts are complete. A rate becomes events per person, and a mean population years lived, so that every
      measure adds up over time. Births are filed under the age that they reach at the second census. Where a
      figure is both given and summed, `is_used` marks the given one.
    config: {materialized: table}
