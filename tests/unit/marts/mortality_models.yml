unit_tests:
  - name: males_per_hundred_females
    model: sex_ratios
    description: >
      55 and 5 males to 50 females.
    given:
      - input: ref('input_problems')
        rows: []
      - input: ref('study_areas')
        format: csv
        rows: |
          study,area
          s,A
      - input: ref('counts_by_sex')
        format: csv
        rows: |
          study,area,is_population,is_reference,age,sex,persons
          s,A,true,false,0-9,male,55
          s,A,true,false,0-9,female,50
          s,A,true,false,10+,male,5
          s,A,true,false,10+,female,0
    expect:
      format: csv
      rows: |
        males,males_per_100_females
        60,120
