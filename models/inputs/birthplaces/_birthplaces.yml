models:
  - name: typed_birthplaces
    description: >
      The table `birthplaces` of every study, with each cell read as its type. A row keeps its line, and names
      its first unreadable cell. Those in plain_files are left out.
    config: {materialized: table}
