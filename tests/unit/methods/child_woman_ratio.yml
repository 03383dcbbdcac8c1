unit_tests:
  - name: mothers_are_women_of_15_to_44_and_20_to_49
    description: Half of the women aged 40-49 count for the youngest.
    model: mothers_ages
    given:
      - input: ref('cohort_strata')
        format: csv
        rows: |
          study,start_year,end_year,years,age,age_from,age_to,is_born
          s,0,10,10,0-4,0,4,true
          s,0,10,10,5-9,5,9,true
          s,0,10,10,15-19,15,19,false
          s,0,10,10,40-49,40,49,false
    expect:
      format: csv
      rows: |
        child_age,age,born_before_move,share
        0-4,15-19,0.25,1
        0-4,40-49,0.25,0.5
        5-9,40-49,0.75,1
