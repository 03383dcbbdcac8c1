unit_tests:
  - name: births_fall_evenly_within_a_period
    model: cohort_births
    description: >
      Ages 0-4 take the 32 births of the last two years and three eighths of the 96 before: 68.
    given:
      - input: ref('study_settings')
        rows: [{study: s}]
      - input: ref('study_intervals')
        rows: []
      - input: ref('interval_areas')
        rows: []
      - input: ref('cohort_strata')
        format: csv
        rows: |
          study,start_year,end_year,subgroup,sex,age,age_from,age_to,is_born
          s,1850,1860,all,all,0-4,0,4,true
          s,1850,1860,all,all,5-9,5,9,true
          s,1850,1860,all,all,10+,10,,false
      - input: ref('vital_events')
        format: csv
        rows: |
          study,start_year,end_year,area,subgroup,sex,births,births_measure,births_area,births_subgroup,births_sex
          s,1850,1860,A,all,all,128,births,A,all,all
      - input: ref('vital_sums')
        format: csv
        rows: |
          study,start_year,end_year,area,subgroup,sex,measure,is_used,age,age_from,age_to,amount
          s,1850,1860,A,all,all,births,true,0-1,0,1,32
          s,1850,1860,A,all,all,births,true,2-9,2,9,96
          s,1850,1860,A,all,all,births,true,all,,,128
    expect:
      format: csv
      rows: |
        age,births
        0-4,68
        5-9,60
