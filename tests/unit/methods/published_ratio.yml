unit_tests:
  - name: a_supplied_ratio_for_the_sex_goes_before_one_for_any
    description: Women take the mean of two narrower groups.
    model: published_ratios
    given:
      - input: ref('cohort_strata')
        format: csv
        rows: |
          study,start_year,end_year,subgroup,sex,age,age_from,age_to
          s,0,10,all,male,10-19,10,19
          s,0,10,all,female,10-19,10,19
      - input: ref('supplied_ratios')
        format: csv
        rows: |
          study,start_year,end_year,sex,age,age_from,age_to,ratio
          s,0,10,,10-14,10,14,0.5
          s,0,10,,15-19,15,19,1
          s,0,10,male,10-19,10,19,0.25
    expect:
      format: csv
      rows: |
        sex,survival_ratio
        male,0.25
        female,0.75

  - name: a_ratio_set_is_chosen_by_name
    model: supplied_ratios
    description: >
      The named set's ratios for adjusted births, under the study's own spelling of its subgroup.
    given:
      - input: ref('typed_survival_ratios')
        rows: []
      - input: ref('study_settings')
        format: csv
        rows: |
          study,ratio_set,ratio_set_births
          s,one,adjusted
      - input: ref('cohort_strata')
        format: csv
        rows: |
          study,subgroup
          s,Non-White
      - input: ref('published_ratio_sets')
        format: csv
        rows: |
          ratio_set,subgroup,sex,age,births,survival_ratio
          one,all,all,0-4,registered,0.96
          one,all,all,0-4,adjusted,0.94
          one,nonwhite,male,10-14,all,1.03
          one,white,male,10-14,all,1.01
          two,all,all,10-14,all,0.5
    expect:
      format: csv
      rows: |
        subgroup,sex,age,ratio
        ,,0-4,0.94
        Non-White,male,10-14,1.03
