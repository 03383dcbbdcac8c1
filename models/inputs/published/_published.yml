models:
  - name: published_problems
    description: >
      Printed figures that can't be compared as they are written.
    config: {materialized: table}

  - name: typed_published
    description: >
      The table `published` of every study, with each cell read as its type. A row keeps its line, and names
      its first unreadable cell.
    config: {materialized: table}
