models:
  - name: native_proportions
    description: >
      How much of the native population left, and how much of the non-native population is new. One
      row per study, interval, area and sex, for studies that set `native_subgroup`.
    data_tests:
      - grain:
          name: native_proportions_grain
          arguments:
            columns: [study, start_year, end_year, area, sex]
    columns:
      - {name: study, description: '{{ doc("col_study") }}'}
      - {name: start_year, description: '{{ doc("col_start_year") }}'}
      - {name: end_year, description: '{{ doc("col_end_year") }}'}
      - {name: area, description: '{{ doc("col_area") }}'}
      - {name: area_name, description: '{{ doc("col_area_name") }}'}
      - {name: sex, description: '{{ doc("col_sex") }}'}
      - name: native_population_start
        description: >
          Natives of all ages at the first census.
      - name: native_net_migration
        description: >
          Net migration of natives of all ages, those born in the interval included.
      - name: native_proportion
        description: >
          `native_net_migration` as a fraction of `native_population_start`; negative is a loss.
      - name: non_native_population_end
        description: >
          Non-natives of all ages at the second census.
      - name: non_native_net_migration
        description: >
          Net migration of non-natives of all ages.
      - name: non_native_proportion
        description: >
          `non_native_net_migration` as a fraction of `non_native_population_end`.
      - {name: note, description: '{{ doc("col_note") }}'}
