unit_tests:
  - name: tau_counts_pairs_in_and_out_of_order
    model: method_correlations
    description: >
      Of the ten pairs of five areas, two are out of order: (8 - 2) / 10.
    given:
      - input: ref('method_differences')
        format: csv
        rows: |
          measure,age,area,value,other_value
          net_migration,10+,A,1,20
          net_migration,10+,B,2,10
          net_migration,10+,C,3,30
          net_migration,10+,D,4,50
          net_migration,10+,E,5,40
    expect:
      format: csv
      rows: |
        figures,kendall_tau
        5,0.6

  - name: a_step_in_the_ratio
    model: sensitivity
    description: >
      A: (80 - 128 s) (1 + s) / 2s is 24 at 0.5 and 120 at 0.25; it is 0 at 0.625, within a step. B
      stays positive. The children's estimate has no ratio.
    given:
      - input: ref('net_migration_by_method')
        format: csv
        rows: |
          study,area,population_start,population_end,survival_ratio,estimator,net_migration
          s,A,128,80,0.5,average,24
          s,B,100,90,0.5,forward,40
          s,C,,50,,average,7
      - input: ref('study_settings')
        format: csv
        rows: |
          study,sensitivity_step
          s,0.25
    expect:
      format: csv
      rows: |
        area,net_at_lower_ratio,break_even_ratio,could_change_sign
        A,120,0.625,true
        B,65,0.9,false
        C,,,
