unit_tests:
  - name: forward_reverse_and_average
    description: Of 100, half survive, and 80 are found; B has a ratio of its own.
    model: cohort_residuals
    given:
      - input: ref('area_survival_ratios')
        format: csv
        rows: |
          study,start_year,end_year,subgroup,sex,age,method,area,survival_ratio
          s,0,10,all,all,10+,life_table,all,0.5
          s,0,10,all,all,10+,life_table,B,1
      - input: ref('method_choices')
        format: csv
        rows: |
          study,start_year,end_year,method,is_for_children
          s,0,10,life_table,false
      - input: ref('area_cohorts')
        format: csv
        rows: |
          study,start_year,end_year,subgroup,sex,age,area,is_reference,is_born,population_base,population_end
          s,0,10,all,all,10+,A,false,false,100,80
          s,0,10,all,all,10+,B,false,false,100,80
          s,0,10,all,all,10+,Nation,true,false,900,450
    expect:
      format: csv
      rows: |
        area,expected_survivors,net_forward,net_reverse,net_average
        A,50,30,60,45
        B,100,-20,-20,-20
