models:
  - name: typed_external_migrants
    description: >
      The table `external_migrants` of every study, with each cell read as its type. A row keeps its line, and
      names its first unreadable cell.
    config: {materialized: table}
