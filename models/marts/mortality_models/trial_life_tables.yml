models:
  - name: trial_life_tables
    description: >
      The life table implied by the first census's ages and an assumed growth rate, if the
      population were stable. One row per study, interval, area, subgroup, sex and age group, where
      `vital` gives a `growth_percent`. Migration and misreported ages both distort it.
    data_tests:
      - grain:
          name: trial_life_tables_grain
          arguments:
            columns: [study, start_year, end_year, area, subgroup, sex, age]
    columns:
      - {name: study, description: '{{ doc("col_study") }}'}
      - {name: start_year, description: '{{ doc("col_start_year") }}'}
      - {name: end_year, description: '{{ doc("col_end_year") }}'}
      - {name: area, description: '{{ doc("col_area") }}'}
      - {name: subgroup, description: '{{ doc("col_subgroup") }}'}
      - {name: sex, description: '{{ doc("col_sex") }}'}
      - name: age
        description: >
          The age group: `0`, `5-9` or `85+`. Sort by `age_from`.
      - {name: age_from, description: '{{ doc("col_age_from") }}'}
      - {name: age_to, description: '{{ doc("col_age_to") }}'}
      - name: growth_percent
        description: >
          The assumed growth of the stable population, in per cent a year.
      - name: persons
        description: >
          The age group at the first census.
      - name: share
        description: >
          c(a): the age group as a fraction of all ages.
      - name: middle_age
        description: >
          a: the middle of the age group; for the open one, 7.5 years above its start.
      - name: weighted_share
        description: >
          `share` times exp(r a), which is in proportion to the life table's years lived.
      - name: e10
        description: >
          Life expectancy at age 10 in the whole table; it repeats on each row.
      - {name: note, description: '{{ doc("col_note") }}'}
