unit_tests:
  - name: deaths_and_censuses_meet_in_shared_age_groups
    model: death_rates
    description: >
      Deaths at 0 and 1-9 join the censuses' 0-9, and the censuses' 10-19 and 20+ join the deaths'
      10+. The 10 deaths of unknown age add a quarter. Years lived are five times the two counts.
    given:
      - input: ref('life_table_sources')
        format: csv
        rows: |
          study,start_year,end_year,table_area,table_subgroup,table_sex,measure
          s,1850,1860,A,all,all,deaths
      - input: ref('vital_populations')
        format: csv
        rows: |
          study,start_year,end_year,area,subgroup,sex,has_every_sex
          s,1850,1860,A,all,all,true
      - input: ref('vital_sums')
        format: csv
        rows: |
          study,start_year,end_year,area,subgroup,sex,measure,is_used,age,age_from,age_to,amount
          s,1850,1860,A,all,all,deaths,true,0,0,0,12
          s,1850,1860,A,all,all,deaths,true,1-9,1,9,4
          s,1850,1860,A,all,all,deaths,true,10+,10,,24
          s,1850,1860,A,all,all,deaths,true,unknown,,,10
      - input: ref('study_intervals')
        format: csv
        rows: |
          study,start_year,is_population,years
          s,1850,true,10
      - input: ref('interval_counts')
        format: csv
        rows: |
          study,start_year,is_population,area,subgroup,sex,year,age_from,age_to,persons
          s,1850,true,A,all,all,1850,0,9,30
          s,1850,true,A,all,all,1850,10,,70
          s,1850,true,A,all,all,1860,0,9,50
          s,1850,true,A,all,all,1860,10,19,20
          s,1850,true,A,all,all,1860,20,,60
    expect:
      format: csv
      rows: |
        age_from,age_to,deaths,exposure
        0,9,20,400
        10,,30,750

  - name: hindes_life_table_from_death_rates
    model: period_life_tables
    description: >
      m = 1/15 gives q = (20/15) / (2 + 10/15) = 1/2 and L = 10 x (1 + 1/2) / 2. The open group
      lives its survivors over its death rate, 0.5 / 0.125.
    given:
      - input: ref('death_rates')
        format: csv
        rows: |
          study,start_year,end_year,years,ages,age_from,age_to,is_rate,deaths,exposure,death_rate
          s,1850,1860,10,0-9,0,9,false,100,1500,0.06666666666666667
          s,1850,1860,10,10+,10,,false,100,800,0.125
      - input: ref('study_settings')
        format: csv
        rows: |
          study,life_table_formula
          s,hinde
      - input: ref('graduated_rates')
        rows: []
    expect:
      format: csv
      rows: |
        age,mean_population,death_probability,survivors,years_lived,life_expectancy
        0-9,150,0.5,1,7.5,11.5
        10+,80,1,0.5,4,8
