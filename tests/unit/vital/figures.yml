unit_tests:
  - name: vital_figures_add_up_over_time_and_sex
    model: vital_sums
    description: >
      Over a year and a half, a birth rate of 500 per 1,000 makes 0.5 births a person who are aged 0 at its
      end, and 0.25 aged 1. Deaths of both sexes sum to 70, and the given 72 goes first.
    given:
      - input: ref('vital_populations')
        rows: []
      - input: ref('vital_figures')
        format: csv
        rows: |
          study,start_year,end_year,end_time,area,subgroup,sex,age,measure,covered_from,covered_to,value
          s,1850,1851,1851.5,A,all,all,all,births_per_1000,1850,1851.5,500
          s,1850,1851,1851.5,A,all,male,all,deaths,1850,1851.5,40
          s,1850,1851,1851.5,A,all,female,all,deaths,1850,1851.5,30
          s,1850,1851,1851.5,A,all,all,all,deaths,1850,1851.5,72
          s,1850,1851,1851.5,A,all,male,all,mean_population,1850,1851.5,200
    expect:
      format: csv
      rows: |
        measure,sex,age,amount,is_used
        births_per_1000,all,1,0.25,true
        births_per_1000,all,0,0.5,true
        births_per_1000,all,all,0.75,true
        deaths,male,all,40,true
        deaths,female,all,30,true
        deaths,all,all,70,false
        deaths,all,all,72,true
        mean_population,male,all,300,true
