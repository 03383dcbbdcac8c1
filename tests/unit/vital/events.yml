unit_tests:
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
          study,start_year,end_year,area,subgroup,sex,years,population_start,population_end
          s,1850,1860,A,all,all,10,600,680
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
