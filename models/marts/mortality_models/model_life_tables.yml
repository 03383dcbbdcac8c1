models:
  - name: model_life_tables
    description: >
      All 200 Coale-Demeny model life tables, worked from their regression constants. One row per
      family, sex, level and age group. The lowest levels are extrapolations, and the highest agree
      least with other published versions.
    data_tests:
      - grain:
          name: model_life_tables_grain
          arguments:
            columns: [family, sex, level, age]
    columns:
      - name: family
        description: >
          The family of Coale-Demeny tables: `west`, `north`, `east` or `south`.
      - name: sex
        description: >
          `male` or `female`.
      - name: level
        description: >
          From 1 to 25. Female life expectancy at birth is 17.5 + 2.5 times the level.
      - name: age
        description: >
          The age group: `0`, `5-9` or `85+`. Sort by `age_from`.
      - {name: age_from, description: '{{ doc("col_age_from") }}'}
      - {name: age_to, description: '{{ doc("col_age_to") }}'}
      - name: death_probability
        description: >
          q(x): the chance of dying within the age group; 1 in the open group.
      - name: survivors
        description: >
          l(x): the share of those born who reach the start of the age group.
      - name: years_lived
        description: >
          L(x): years lived in the age group per birth, which is also its size in a stationary
          population with one birth a year.
      - name: life_expectancy
        description: >
          e(x): the years left, on average, to someone at the start of the age group.
      - name: five_year_ratio
        description: >
          The share of the five-year group that is alive five years later. Ages `0` and `1-4` both
          hold that of 0-4, and `75-79` that of 75+. Null in the open group.
