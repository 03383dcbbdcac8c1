models:
  - name: regrouped_counts
    description: >
      Counts by region and shared age band. A region has a row for each of its parts, some negative where a
      city is taken out of its state: always sum `persons`.

  - name: remainder_problems
    description: >
      Remainders below zero: the parts taken out hold more people than their parent.
    config: {materialized: table}
