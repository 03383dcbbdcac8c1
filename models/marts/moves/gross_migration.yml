models:
  - name: gross_migration
    description: >
      People who lived in one area at an earlier date and in another at the census, from `moves`.
      One row per study, interval, origin, area, subgroup, sex and age group. A stream that isn't
      listed is 0. It counts surviving migrants, not every move that they made.
    data_tests:
      - grain:
          name: gross_migration_grain
          arguments:
            columns: [study, start_year, end_year, origin, area, subgroup, sex, age]
    columns:
      - {name: study, description: '{{ doc("col_study") }}'}
      - name: start_year
        description: >
          The year that the question on previous residence asks about.
      - name: end_year
        description: >
          The year of the census that asked it.
      - name: origin
        description: >
          The residence in `start_year`.
      - name: area
        description: >
          The residence in `end_year`, as named in `moves`.
      - {name: area_name, description: '{{ doc("col_area_name") }}'}
      - {name: subgroup, description: '{{ doc("col_subgroup") }}'}
      - {name: sex, description: '{{ doc("col_sex") }}'}
      - name: age
        description: >
          Age in `end_year`; `all` where not broken down. Sort by `age_from`.
      - {name: age_from, description: '{{ doc("col_age_from") }}'}
      - {name: age_to, description: '{{ doc("col_age_to") }}'}
      - name: migrants
        description: >
          All who moved from `origin` to `area`.
      - name: primary_migrants
        description: >
          Those born in `origin`: they left their birthplace.
      - name: return_migrants
        description: >
          Those born in `area`: they came back to their birthplace.
      - name: secondary_migrants
        description: >
          Those born in neither.
      - {name: note, description: '{{ doc("col_note") }}'}
