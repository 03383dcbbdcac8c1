unit_tests:
  - name: model_table_regrouped_to_cohorts
    model: model_life_table_ratios
    description: >
      8 of 10 births are alive at 0-9, and 12 of the 20 of all ages reach 10+.
    given:
      - input: ref('life_table_cohorts')
        format: csv
        rows: |
          study,start_year,end_year,years,age,age_from,age_to
          s,1850,1860,10,0-9,0,9
          s,1850,1860,10,10+,10,
      - input: ref('fitted_model_levels')
        format: csv
        rows: |
          study,start_year,end_year,area,subgroup,sex,family,level
          s,1850,1860,A,all,male,west,2
      - input: ref('chosen_model_tables')
        format: csv
        rows: |
          study,family,sex,level,age_from,age_to,years_lived,death_rate
          s,west,male,2,0,9,8,
          s,west,male,2,10,,12,0.1
    expect:
      format: csv
      rows: |
        age,survival_ratio
        0-9,0.8
        10+,0.6
