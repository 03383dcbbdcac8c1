unit_tests:
  - name: a_city_leaves_its_state_and_a_split_keeps_its_weights
    description: The city counts once for itself and against the remainder.
    model: region_weights
    given:
      - input: ref('printed_places')
        format: csv
        rows: |
          study,table_name,year,dimension,place,is_total,is_reference,remainder,taken_from
          s,population,1,area,State,false,false,Rest,
          s,population,1,area,City,false,false,,Rest
          s,population,1,area,Old,false,false,,
      - input: ref('boundary_rows')
        format: csv
        rows: |
          study,table_name,line,year,area,region,weight,is_used
          s,population,2,1,Old,East,0.25,true
          s,population,3,1,Old,West,0.75,true
      - input: ref('study_areas')
        rows: []
    expect:
      format: csv
      rows: |
        place,region,weight
        State,Rest,1
        City,City,1
        City,Rest,-1
        Old,East,0.25
        Old,West,0.75
