models:
  - name: counts_to_smooth
    description: >
      The cells that a study's smoother works on: one for each series and band.
    config: {materialized: table}

  - name: five_year_bands
    description: >
      Each census's longest unbroken run of five-year groups, with the bands that make up each group.
    config: {materialized: table}

  - name: smoothed_ages
    description: >
      The smoothed five-year groups, back in the census's own bands. Narrower bands are read off a monotone
      cubic through the groups.
    config: {materialized: table}

  - name: smoothed_counts
    description: >
      Prorated counts, with the ages smoothed where a study asks. Always sum `persons`.

  - name: smoothed_groups
    description: >
      Each series in five-year groups, as counted and as the study's smoother has them. A group stays as
      counted where the formula lacks a neighbour, or would leave fewer than nobody.

  - name: smoothing_problems
    description: >
      Censuses whose age groups are too broad for the smoother that the study asks for.
    config: {materialized: table}
