models:
  - name: area_changes
    description: >
      Each area's size and sexes at both ends of each interval, on that interval's lines, and those of the
      areas together. An area with a suppressed cell is left out.
    config: {materialized: table}

  - name: census_pairs
    description: >
      The censuses that a warning can be about: those of each interval, or a study's only one paired with
      itself.

  - name: change_warnings
    description: >
      Areas that shrink or grow by more than migration is likely to explain.
    config: {materialized: table}

  - name: count_warnings
    description: >
      The warnings that the counts raise by themselves. A wild survival ratio is often only their effect.

  - name: sex_ratio_warnings
    description: >
      Areas whose sexes are out of all balance.
    config: {materialized: table}

  - name: swapped_code_warnings
    description: >
      Pairs of areas that trade sizes between two censuses, as they do when each takes the other's code.
    config: {materialized: table}
