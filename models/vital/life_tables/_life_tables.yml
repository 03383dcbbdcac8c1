models:
  - name: death_rates
    description: >
      Deaths and years lived by age for each life table, in the finest age groups that the two share. Without
      a mean population by age, the mean of the area's two censuses serves.
    config: {materialized: table}

  - name: life_table_sources
    description: >
      The deaths by age that serve each stratum of each area: the nearest area's, and of those the ones for
      its own subgroup and sex before the ones for everybody.
    config: {materialized: table}

  - name: period_life_tables
    description: >
      Hinde's life table, from deaths and mean population by age, for one birth a year.
    config: {materialized: table}
