unit_tests:
  - name: males_per_hundred_females
    model: sex_ratios
    description: >
      60 males to 50 females.
    given:
      - input: ref('input_problems')
        rows: []
      - input: ref('study_areas')
        format: csv
        rows: |
          study,area
          s,A
      - input: ref('age_sums')
        format: csv
        rows: |
          study,area,is_reference,has_suppressed,sex,population
          s,A,false,false,male,60
          s,A,false,false,female,50
    expect:
      format: csv
      rows: |
        males,males_per_100_females
        60,120
