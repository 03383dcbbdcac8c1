models:
  - name: typed_boundaries
    description: >
      The table `boundaries` of every study, with each cell read as its type. A row keeps its line, and names
      its first unreadable cell.
    config: {materialized: table}
