unit_tests:
  - name: a_census_ratio_is_the_share_found_again
    description: An empty cohort has none.
    model: census_ratios
    given:
      - input: ref('closed_cohorts')
        format: csv
        rows: |
          age,is_born,population_base,population_end
          10-19,false,200,150
          20+,false,0,5
    expect:
      format: csv
      rows: |
        age,survival_ratio
        10-19,0.75
        20+,
