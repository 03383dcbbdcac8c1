models:
  - name: moves_by_birthplace
    description: >
      `moves` converted to what the birthplace method would have found without error. One row per
      study, interval, birthplace, area, subgroup, sex and age group; one that isn't listed is 0.
      Each birthplace sums to 0. These are not gross flows: set beside `gross_migration`, they show
      how much return and secondary migration hide.
    data_tests:
      - grain:
          name: moves_by_birthplace_grain
          arguments:
            columns: [study, start_year, end_year, birthplace, area, subgroup, sex, age]
    columns:
      - {name: study, description: '{{ doc("col_study") }}'}
      - name: start_year
        description: >
          The year that the question on previous residence asks about.
      - name: end_year
        description: >
          The year of the census that asked it.
      - name: birthplace
        description: >
          The place of birth.
      - name: area
        description: >
          The area entered or left, as named in `moves`.
      - {name: area_name, description: '{{ doc("col_area_name") }}'}
      - {name: subgroup, description: '{{ doc("col_subgroup") }}'}
      - {name: sex, description: '{{ doc("col_sex") }}'}
      - name: age
        description: >
          Age in `end_year`; `all` where not broken down. Sort by `age_from`.
      - {name: age_from, description: '{{ doc("col_age_from") }}'}
      - {name: age_to, description: '{{ doc("col_age_to") }}'}
      - name: is_in_born
        description: >
          Whether the area is the birthplace.
      - name: arrivals
        description: >
          Natives of the birthplace who moved into the area: primary and secondary migrants, or
          return migrants if they were born there.
      - name: departures
        description: >
          Natives of the birthplace who moved out of the area: return and secondary migrants, or
          primary migrants if they were born there.
      - name: net_migration
        description: >
          `arrivals` less `departures`.
      - {name: note, description: '{{ doc("col_note") }}'}
