unit_tests:
  - name: life_table_regrouped_to_cohorts
    model: life_table_ratios
    description: >
      Ages 0-9 live 5 + 3 of the 10 years born. Ages 10-19 live the other 3 of 5-14 and three fifths
      of the open group's 5: 6/8. The 2 that are left are 20+, of 8 aged 10+.
    given:
      - input: ref('study_settings')
        format: csv
        rows: |
          study,open_group_tail
          s,0.4
      - input: ref('life_table_cohorts')
        format: csv
        rows: |
          study,start_year,end_year,age,age_from,age_to
          s,1850,1860,0-9,0,9
          s,1850,1860,10-19,10,19
          s,1850,1860,20+,20,
      - input: ref('life_table_sources')
        format: csv
        rows: |
          study,start_year,end_year,area,subgroup,sex,table_area,table_subgroup,table_sex
          s,1850,1860,A,all,all,D,all,all
      - input: ref('period_life_tables')
        format: csv
        rows: |
          study,start_year,end_year,area,subgroup,sex,age_from,age_to,years_lived
          s,1850,1860,D,all,all,0,4,5
          s,1850,1860,D,all,all,5,14,6
          s,1850,1860,D,all,all,15,,5
    expect:
      format: csv
      rows: |
        area,age,survival_ratio
        A,0-9,0.8
        A,10-19,0.75
        A,20+,0.25
