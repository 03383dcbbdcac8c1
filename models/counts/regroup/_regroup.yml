models:
  - name: negative_remainders
    description: >
      The cells of a remainder that are below zero: the parts taken out hold more people than their parent.
      Within `total_tolerance` that is put down to rounding, and the cell is taken as 0.
    config: {materialized: table}

  - name: regrouped_counts
    description: >
      Counts by region, class and shared age band. A region has a row for each of its parts, some negative where
      a city is taken out of its state: always sum `persons`, which is null for a suppressed cell.

  - name: remainder_problems
    description: >
      Remainders that are further below zero than rounding explains.
    config: {materialized: table}
