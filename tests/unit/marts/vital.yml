unit_tests:
  - name: natives_beside_everybody_else
    model: native_migration
    overrides: {macros: {only_studies: 'true'}}
    description: >
      Two other subgroups are summed. Those aged 20-29 moved, on average, five years younger.
    given:
      - input: ref('study_settings')
        format: csv
        rows: |
          study,native_subgroup
          s,born here
      - input: ref('study_intervals')
        format: csv
        rows: |
          study,start_year,years,is_population
          s,1850,10,true
      - input: ref('net_migration')
        format: csv
        rows: |
          study,start_year,end_year,age_from,age_to,subgroup,net_migration
          s,1850,1860,20,29,Born here,-40
          s,1850,1860,20,29,county,7
          s,1850,1860,20,29,further,5
          s,1850,1860,0,9,Born here,-3
          s,1850,1860,0,9,county,2
          s,1850,1860,0,9,further,
    expect:
      format: csv
      rows: |
        age_at_migration_from,age_at_migration_to,native_net_migration,non_native_net_migration
        15,25,-40,12
        0,5,-3,

  - name: proportions_of_natives_and_non_natives
    model: native_proportions
    description: >
      Natives lose 50 of their first 200; non-natives gain 30 of their last 60.
    given:
      - input: ref('native_migration')
        format: csv
        rows: |
          native_population_start,native_net_migration,non_native_population_end,non_native_net_migration
          ,-10,20,20
          200,-40,40,10
    expect:
      format: csv
      rows: |
        native_proportion,non_native_proportion
        -0.25,0.5

  - name: crude_rates_are_per_thousand_and_year
    model: components_of_change
    description: >
      300 births, 200 deaths and a loss of 50 in ten years, on a mean population of 1,000.
    given:
      - input: ref('vital_events')
        format: csv
        rows: |
          study,start_year,end_year,years,is_component,is_reference,mean_population,births,deaths,residual
          s,1850,1860,10,true,false,1000,300,200,-50
    expect:
      format: csv
      rows: |
        natural_increase,births_per_1000,deaths_per_1000,natural_increase_per_1000,net_migration_per_1000
        100,30,20,10,-5

  - name: plus_minus_adjustment_and_its_shift
    model: adjusted_net_migration
    overrides: {macros: {only_studies: 'true'}}
    description: >
      In A, F = (40 - 20) / 80. In B the gap of 120 exceeds 80; a shift of 10 gives 50, 20 and -20,
      and then F = (140 - 50) / 90 = 1. C is the mirror of B.
    given:
      - input: ref('vital_events')
        format: csv
        rows: |
          study,start_year,end_year,area,subgroup,sex,is_control,given_total,residual
          s,1850,1860,A,all,all,true,,40
          s,1850,1860,B,all,all,true,140,0
          s,1850,1860,C,all,all,true,-140,
      - input: ref('net_migration')
        format: csv
        rows: |
          study,start_year,end_year,area,subgroup,sex,age_from,net_migration
          s,1850,1860,A,all,all,0,40
          s,1850,1860,A,all,all,10,10
          s,1850,1860,A,all,all,20,-30
          s,1850,1860,B,all,all,0,40
          s,1850,1860,B,all,all,10,10
          s,1850,1860,B,all,all,20,-30
          s,1850,1860,C,all,all,0,-40
          s,1850,1860,C,all,all,10,-10
          s,1850,1860,C,all,all,20,30
    expect:
      format: csv
      rows: |
        area,age_from,shift,adjustment_factor,adjusted_net_migration
        A,0,0,0.25,50
        A,10,0,0.25,12.5
        A,20,0,0.25,-22.5
        B,0,10,1,100
        B,10,10,1,40
        B,20,10,1,0
        C,0,-10,-1,-100
        C,10,-10,-1,-40
        C,20,-10,-1,0
