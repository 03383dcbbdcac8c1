models:
  - name: survival_ratios
    description: >
      The ratios behind the estimates. One row per study, interval, method, cohort and whatever the
      ratio depends on: `area` and `birthplace` are `all` where one ratio serves them all.
    data_tests:
      - grain:
          name: survival_ratios_grain
          arguments:
            columns: [study, start_year, method, area, birthplace, subgroup, sex, age]
    columns:
      - {name: study, description: '{{ doc("col_study") }}'}
      - {name: start_year, description: '{{ doc("col_start_year") }}'}
      - {name: end_year, description: '{{ doc("col_end_year") }}'}
      - {name: method, description: '{{ doc("col_method") }}'}
      - name: area
        description: >
          The area that the ratio is for; `all` where areas share it.
      - {name: birthplace, description: '{{ doc("col_birthplace") }}'}
      - {name: subgroup, description: '{{ doc("col_subgroup") }}'}
      - {name: sex, description: '{{ doc("col_sex") }}'}
      - {name: age, description: '{{ doc("col_age") }}'}
      - {name: age_from, description: '{{ doc("col_age_from") }}'}
      - {name: age_to, description: '{{ doc("col_age_to") }}'}
      - {name: survival_ratio, description: '{{ doc("col_survival_ratio") }}'}
      - {name: is_closed, description: '{{ doc("col_is_closed") }}'}
      - {name: note, description: '{{ doc("col_note") }}'}
