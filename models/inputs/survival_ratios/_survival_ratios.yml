models:
  - name: typed_survival_ratios
    description: >
      The table `survival_ratios` of every study, with each cell read as its type. A row keeps its line, and
      names its first unreadable cell.
    config: {materialized: table}
