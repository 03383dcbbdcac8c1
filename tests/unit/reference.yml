unit_tests:
  - name: model_table_from_its_constants
    model: coale_demeny_tables
    description: >
      With an index of 2, the line gives 0.5 and the exponential 1, falling faster, so the line
      serves. L = 2 + 3 x 0.5 with k = 2, and the open group lives 0.5 x (3 + 2 x 0.5).
    given:
      - input: ref('coale_demeny')
        format: csv
        rows: |
          family,sex,parameter,age,level,value
          west,male,e10_index,,1,2
          west,male,linear_intercept,0,,0.75
          west,male,linear_slope,0,,-0.125
          west,male,log_intercept,0,,5
          west,male,log_slope,0,,-0.5
          west,male,k_high_q0,0,,2
          west,male,e80_intercept,5,,3
          west,male,e80_slope,5,,2
    expect:
      format: csv
      rows: |
        age,death_probability,survivors,years_lived,life_expectancy
        0-4,0.5,1,3.5,5.5
        5+,1,0.5,2,4
