unit_tests:
  - name: vital_figures_add_up_over_time_and_sex
    model: vital_sums
    description: >
      Rates of 25 and 75 per 1,000 for five years each make 0.5 births a person, the later ones aged
      0-4. Deaths of both sexes sum to 70, and the given 72 goes first.
    given:
      - input: ref('vital_populations')
        rows: []
      - input: ref('vital_figures')
        format: csv
        rows: |
          study,start_year,end_year,area,subgroup,sex,age,measure,overlap_start,overlap_end,value
          s,1850,1860,A,all,all,all,births_per_1000,1850,1855,25
          s,1850,1860,A,all,all,all,births_per_1000,1855,1860,75
          s,1850,1860,A,all,male,all,deaths,1850,1860,40
          s,1850,1860,A,all,female,all,deaths,1850,1860,30
          s,1850,1860,A,all,all,all,deaths,1850,1860,72
          s,1850,1860,A,all,male,all,mean_population,1850,1860,200
    expect:
      format: csv
      rows: |
        measure,sex,age,amount,is_used
        births_per_1000,all,5-9,0.125,true
        births_per_1000,all,0-4,0.375,true
        births_per_1000,all,all,0.5,true
        deaths,male,all,40,true
        deaths,female,all,30,true
        deaths,all,all,70,false
        deaths,all,all,72,true
        mean_population,male,all,2000,true

  - name: an_area_borrows_its_districts_death_rate
    model: vital_events
    description: >
      The district has 1,000 deaths in 64,000 years lived, and the parish lives 6,400: 100 deaths.
      Its own 250 births go before the district's. 680 - 600 - (250 - 100) = -70.
    given:
      - input: ref('study_settings')
        format: csv
        rows: |
          study,sex_ratio_at_birth
          s,100
      - input: ref('vital_populations')
        format: csv
        rows: |
          study,start_year,end_year,area,subgroup,sex,population_start,population_end
          s,1850,1860,A,all,all,600,680
      - input: ref('vital_sources')
        format: csv
        rows: |
          study,start_year,end_year,area,subgroup,sex,source_area,depth
          s,1850,1860,A,all,all,A,0
          s,1850,1860,A,all,all,D,1
      - input: ref('vital_sums')
        format: csv
        rows: |
          study,start_year,end_year,area,subgroup,sex,age,is_used,measure,amount
          s,1850,1860,A,all,all,all,true,births,250
          s,1850,1860,D,all,all,all,true,births,9000
          s,1850,1860,D,all,all,all,true,deaths,1000
          s,1850,1860,D,all,all,all,true,mean_population,64000
    expect:
      format: csv
      rows: |
        mean_population,births,deaths,deaths_area,residual,is_component,is_control
        640,250,100,D,-70,true,true
