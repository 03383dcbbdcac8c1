unit_tests:
  - name: a_split_area_keeps_its_natives_at_home
    description: 100 natives of a split area become 25 and 75 natives of its parts.
    model: regrouped_counts
    given:
      - input: ref('corrected_cells')
        format: csv
        rows: |
          study,table_name,year,area,birthplace,subgroup,age,persons
          s,birthplaces,1,Old,Old,all,all,100
      - input: ref('shared_age_bands')
        format: csv
        rows: |
          study,table_name,year,age,band
          s,birthplaces,1,all,all
      - input: ref('subgroup_weights')
        format: csv
        rows: |
          study,table_name,year,subgroup,to_subgroup,weight,is_kept
          s,birthplaces,1,all,all,1,true
      - input: ref('region_weights')
        format: csv
        rows: |
          study,table_name,year,dimension,place,region,weight,is_split,is_regrouped
          s,birthplaces,1,area,Old,East,0.25,true,true
          s,birthplaces,1,area,Old,West,0.75,true,true
          s,birthplaces,1,birthplace,Old,East,0.25,true,true
          s,birthplaces,1,birthplace,Old,West,0.75,true,true
    expect:
      format: csv
      rows: |
        area,birthplace,persons
        East,East,25
        West,West,75
