models:
  - name: total_checks
    description: >
      Every printed total against the sum of its cells, as judged by Great Expectations, after
      `replace` corrections and before `scale` and `add`. One row per printed total. A row that
      `fails` fails the build; `suspect_cells` says where to look.
    data_tests:
      - grain:
          name: total_checks_grain
          arguments:
            columns: [study, table_name, line]
    columns:
      - {name: study, description: '{{ doc("col_study") }}'}
      - {name: table_name, description: '{{ doc("col_table_name") }}'}
      - {name: year, description: '{{ doc("col_year") }}'}
      - {name: area, description: '{{ doc("col_printed_area") }}'}
      - {name: birthplace, description: '{{ doc("col_birthplace") }}'}
      - {name: origin, description: '{{ doc("col_origin") }}'}
      - {name: move_type, description: '{{ doc("col_move_type") }}'}
      - {name: subgroup, description: '{{ doc("col_subgroup") }}'}
      - {name: sex, description: '{{ doc("col_sex") }}'}
      - {name: age, description: '{{ doc("col_printed_age") }}'}
      - name: printed
        description: >
          The printed total, after any `replace`.
      - name: summed
        description: >
          The sum of the cells that it covers; null if it is uncheckable.
      - name: difference
        description: >
          `printed` less `summed`.
      - name: status
        description: >
          `ok` within the study's `total_tolerance`; `accepted` by a correction; `fails`; or
          `uncheckable`.
      - {name: note, description: '{{ doc("col_note") }}'}
      - {name: file, description: '{{ doc("col_file") }}'}
      - {name: line, description: '{{ doc("col_line") }}'}
