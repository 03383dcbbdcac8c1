unit_tests:
  - name: in_born_and_out_born_share_one_base
    model: in_born_out_born
    description: >
      The area has 210 people and then 190, a mean of 200.
    given:
      - input: ref('migration_streams')
        format: csv
        rows: |
          area,is_in_born,population_start,population_end,net_migration
          A,true,170,120,-50
          A,false,30,45,15
          A,false,10,25,10
    expect:
      format: csv
      rows: |
        net_in_born,net_out_born,net_migration,rate_in_born,rate_out_born
        -50,25,-25,-0.25,0.125

  - name: an_exchange_is_a_stream_less_its_counterstream
    model: net_exchanges
    description: >
      B gains 30 - (-5) from A. Nobody is counted in Overseas, so it has no exchange.
    given:
      - input: ref('stream_sets')
        format: csv
        rows: |
          study,is_sparse,is_own,origin,area,persons
          s,false,false,A,B,30
          s,false,false,B,A,-5
          s,false,true,A,A,-30
          s,false,false,Overseas,A,12
      - input: ref('study_areas')
        format: csv
        rows: |
          study,area
          s,A
          s,B
          s,Overseas
    expect:
      format: csv
      rows: |
        area,origin,net_migration
        B,A,35
        A,B,-35
