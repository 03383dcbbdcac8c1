models:
  - name: audit_crossing_totals
    description: >
      Pairs of failing totals that cross: they share a cell, and neither lies within the other. A row crosses
      a column, but not the grand total, so their failing together points to no cell.
    config: {materialized: table}

  - name: audit_failing_cells
    description: >
      Each failing total with each of its cells, and whether a sound total vouches for that cell.
    config: {materialized: table}

  - name: audit_results
    description: >
      Each total with its verdict. Apart from the mart, so that suspects are still sought when its test fails.
    config: {materialized: table}

  - name: audit_single_slips
    description: >
      Cells at which two totals cross that fail by the same amount, as Sutch et al. (1970, Appendix A) found
      theirs. `rivals` counts the cells that would mend the same total equally well.
    config: {materialized: table}

  - name: audit_slips
    description: >
      The single slips, and those that share a total: two in one row, each the only suspect of its column,
      whose columns' differences add up to the row's in one way alone.
    config: {materialized: table}

  - name: audit_totals
    description: >
      What Great Expectations is given: every printed total beside the sum of its cells, both after `replace`
      and before `scale` and `add`, and how far apart the two may be. `summed` is null where the cells can't
      make up the total: there are none, or their ages don't fit it.
    config: {materialized: table}

  - name: move_total_cells
    description: >
      Each printed total of `moves` with each cell that it covers.

  - name: total_cells
    description: >
      Each printed total with each counted cell that it covers.
