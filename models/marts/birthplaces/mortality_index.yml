models:
  - name: mortality_index
    description: >
      How well each birthplace's natives survived, beyond what their ages explain. One row per
      study, interval and birthplace within the nation. It assumes that an area's residents die as
      its natives do, and takes in any change in the censuses' coverage.
    data_tests:
      - grain:
          name: mortality_index_grain
          arguments:
            columns: [study, start_year, birthplace]
    columns:
      - {name: study, description: '{{ doc("col_study") }}'}
      - {name: start_year, description: '{{ doc("col_start_year") }}'}
      - {name: end_year, description: '{{ doc("col_end_year") }}'}
      - {name: birthplace, description: '{{ doc("col_birthplace") }}'}
      - name: population_start
        description: >
          The birthplace's natives at the first census, wherever they lived.
      - name: population_end
        description: >
          The same at the second census.
      - {name: surviving_births, description: '{{ doc("col_surviving_births") }}'}
      - name: survival_ratio
        description: >
          `population_end` less `surviving_births`, over `population_start`.
      - name: survival_relative
        description: >
          `survival_ratio` over the nation's.
      - name: age_expected_ratio
        description: >
          The national cohort ratios, weighted by the birthplace's residents of known age at the
          first census.
      - name: age_relative
        description: >
          `age_expected_ratio` over the nation's.
      - name: mortality_index
        description: >
          `survival_relative` over `age_relative`. Below 1 means higher mortality than the nation.
      - name: is_impossible
        description: >
          Whether `survival_ratio`, or the index times `age_expected_ratio`, is above 1.
      - {name: note, description: '{{ doc("col_note") }}'}
