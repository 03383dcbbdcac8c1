models:
  - name: closure
    description: >
      How external migrants close the nation's population. One row per study, interval, subgroup,
      sex and cohort that has any. Migrants are not counted by area.
    data_tests:
      - grain:
          name: closure_grain
          arguments:
            columns: [study, start_year, subgroup, sex, age]
    columns:
      - {name: study, description: '{{ doc("col_study") }}'}
      - {name: start_year, description: '{{ doc("col_start_year") }}'}
      - {name: end_year, description: '{{ doc("col_end_year") }}'}
      - {name: subgroup, description: '{{ doc("col_subgroup") }}'}
      - {name: sex, description: '{{ doc("col_sex") }}'}
      - {name: age, description: '{{ doc("col_age") }}'}
      - {name: age_from, description: '{{ doc("col_age_from") }}'}
      - {name: age_to, description: '{{ doc("col_age_to") }}'}
      - name: population_start
        description: >
          The nation's cohort at the first census, with its births where they are given.
      - name: population_end
        description: >
          The nation's cohort at the second census.
      - name: gross_immigrants
        description: >
          Arrivals given with the basis `gross`.
      - name: immigrant_deaths
        description: >
          Those of `gross_immigrants` who died before the second census. Negative where the ratio is
          above 1.
      - name: surviving_immigrants
        description: >
          Immigrants of either basis alive at the second census, who are taken off it.
      - name: gross_emigrants
        description: >
          Departures given with the basis `gross`, who are taken off the first census.
      - name: surviving_emigrants
        description: >
          Emigrants alive at the second census, who are put back on it.
      - name: closed_start
        description: >
          The denominator of the census survival ratio.
      - name: closed_end
        description: >
          The numerator of the census survival ratio.
      - name: iterations
        description: >
          Rounds of the allowance for deaths; 0 where none was needed or possible.
      - name: last_change
        description: >
          How far the last round moved the ratio.
      - name: has_converged
        description: >
          Whether `last_change` is below 1e-10; null without rounds. False fails the build.
      - {name: note, description: '{{ doc("col_note") }}'}
