models:
  - name: subgroup_share_problems
    description: >
      Rows of `subgroup_shares` that would lose or double people, or that match nothing.
    config: {materialized: table}

  - name: subgroup_weights
    description: >
      The share of each printed subgroup that goes to each class of the study. One that `subgroup_shares`
      doesn't list is its own class.
    config: {materialized: table}
