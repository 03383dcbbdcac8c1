models:
  - name: sex_ratios
    description: >
      Males per 100 females, after corrections and boundaries. One row per study, census, area
      and subgroup, where both sexes are counted.
    data_tests:
      - grain:
          name: sex_ratios_grain
          arguments:
            columns: [study, year, area, subgroup]
    columns:
      - {name: study, description: '{{ doc("col_study") }}'}
      - {name: year, description: '{{ doc("col_year") }}'}
      - {name: area, description: '{{ doc("col_area") }}'}
      - {name: area_name, description: '{{ doc("col_area_name") }}'}
      - {name: subgroup, description: '{{ doc("col_subgroup") }}'}
      - {name: males, description: Males of all ages.}
      - {name: females, description: Females of all ages.}
      - {name: males_per_100_females, description: The sex ratio.}
      - {name: note, description: '{{ doc("col_note") }}'}
