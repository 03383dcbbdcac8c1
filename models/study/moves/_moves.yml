models:
  - name: move_problems
    description: >
      Rows of `moves` that fit none of its tables, or that would count somebody twice or not at all.
    config: {materialized: table}

  - name: printed_moves
    description: >
      The printed rows of `moves`, each with the table that it belongs to (null if it fits none).
    config: {materialized: table}
