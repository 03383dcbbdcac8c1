models:
  - name: typed_subgroup_shares
    description: >
      The table `subgroup_shares` of every study, with each cell read as its type. A row keeps its line, and names
      its first unreadable cell.
    config: {materialized: table}
