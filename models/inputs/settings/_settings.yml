models:
  - name: setting_problems
    description: >
      Settings that don't exist, are set twice, or have a value that they can't take.
    config: {materialized: table}

  - name: typed_settings
    description: >
      The table `settings` of every study, with each cell read as its type. A row keeps its line, and names
      its first unreadable cell.
    config: {materialized: table}
