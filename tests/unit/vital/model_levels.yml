unit_tests:
  - name: trial_life_table_without_growth
    model: stable_life_tables
    description: >
      With r = 0 the weights are the shares. From age 10 they sum to 5/8, and c(10) is a tenth of
      1/8 + 1/8, so e10 is 25. Ages 20-24 and 25-29 are taken together.
    given:
      - input: ref('model_choices')
        format: csv
        rows: |
          study,start_year,end_year,area,subgroup,sex,growth_percent
          s,1850,1860,A,all,male,0
      - input: ref('carried_weights')
        rows: []
      - input: ref('patterned_counts')
        format: csv
        rows: |
          study,year,area,subgroup,sex,part_from,part_to,persons
          s,1850,A,all,male,0,4,20
          s,1850,A,all,male,5,9,10
          s,1850,A,all,male,10,14,10
          s,1850,A,all,male,15,19,10
          s,1850,A,all,male,20,24,6
          s,1850,A,all,male,25,29,4
          s,1850,A,all,male,30,,20
    expect:
      format: csv
      rows: |
        age,middle_age,weighted_share,e10
        0-4,2.5,0.25,25
        5-9,7.5,0.125,25
        10-14,12.5,0.125,25
        15-19,17.5,0.125,25
        20-29,25,0.125,25
        30+,37.5,0.25,25

  - name: level_is_the_rounded_mean_of_the_sexes
    model: fitted_model_levels
    description: >
      Males lie at level 1.25 and females at 2.5; the mean, 1.875, rounds to 2. B's e10 is a whole
      level below the first.
    given:
      - input: ref('stable_life_tables')
        rows: []
      - input: ref('model_choices')
        format: csv
        rows: |
          study,start_year,end_year,area,subgroup,sex,family,e10
          s,1850,1860,A,all,male,west,31
          s,1850,1860,A,all,female,west,38
          s,1850,1860,B,all,male,west,26
      - input: ref('coale_demeny_tables')
        format: csv
        rows: |
          family,age_from,sex,level,life_expectancy
          west,10,male,1,30
          west,10,male,2,34
          west,10,male,3,38
          west,10,female,1,32
          west,10,female,2,36
          west,10,female,3,40
    expect:
      format: csv
      rows: |
        area,sex,level_of_e10,fitted_level,level
        A,male,1.25,1.875,2
        A,female,2.5,1.875,2
        B,male,0,0,

  - name: table_between_levels_for_both_sexes
    model: chosen_model_tables
    description: >
      At level 1.25 males live 2.5 years and females 4.5; with as many boys as girls, 3.5.
    given:
      - input: ref('study_settings')
        format: csv
        rows: |
          study,sex_ratio_at_birth
          s,100
      - input: ref('fitted_model_levels')
        format: csv
        rows: |
          study,family,sex,level
          s,west,all,1.25
      - input: ref('coale_demeny_tables')
        format: csv
        rows: |
          family,age_from,age_to,sex,level,years_lived
          west,0,4,male,1,2
          west,0,4,male,2,4
          west,0,4,male,3,5
          west,0,4,female,1,4
          west,0,4,female,2,6
    expect:
      format: csv
      rows: |
        years_lived
        3.5
