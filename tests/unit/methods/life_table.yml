unit_tests:
  - name: life_table_regrouped_to_cohorts
    model: life_table_ratios
    description: >
      Ages 0-1 live 1.5 of the 2 years born. Ages 2+ are 0.5 left of 1, and 0.25 of 1 whom the censuses
      find three times as abundant: 1.25 of 4.
    given:
      - input: ref('study_settings')
        format: csv
        rows: |
          study
          s
      - input: ref('life_table_cohorts')
        format: csv
        rows: |
          study,start_year,end_year,years,age,age_from,age_to
          s,1850,1852,2,0-1,0,1
          s,1850,1852,2,2+,2,
      - input: ref('life_table_sources')
        format: csv
        rows: |
          study,start_year,end_year,area,subgroup,sex,table_area,table_subgroup,table_sex
          s,1850,1852,A,all,all,D,all,all
      - input: ref('period_life_tables')
        format: csv
        rows: |
          study,start_year,area,subgroup,sex,age_from,age_to
          s,1850,D,all,all,0,1
          s,1850,D,all,all,2,
      - input: ref('life_table_survival')
        format: csv
        rows: |
          study,start_year,area,subgroup,sex,age,at_end,at_start,unborn,abundance
          s,1850,D,all,all,0,0.875,0,1,1
          s,1850,D,all,all,1,0.625,0,1,1
          s,1850,D,all,all,2,0.5,1,0,1
          s,1850,D,all,all,3,0.25,1,0,3
    expect:
      format: csv
      rows: |
        area,age,survival_ratio,note
        A,0-1,0.75,life table of D
        A,2+,0.3125,life table of D
