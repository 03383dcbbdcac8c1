models:
  - name: typed_censuses
    description: >
      The table `censuses` of every study, with each cell read as its type. A row keeps its line, and names
      its first unreadable cell.
    config: {materialized: table}
