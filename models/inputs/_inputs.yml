models:
  - name: cell_problems
    description: >
      Cells that can't be read as their column's type.
    config: {materialized: table}

  - name: file_problems
    description: >
      What keeps a file, or one of its lines, from being read: its name, its header or its commas.
    config: {materialized: table}

  - name: label_spellings
    description: >
      Each year, name, sex and age as it was typed, so that millions of cells cost a few readings.
    config: {materialized: table}

  - name: plain_files
    description: >
      The large files of counts whose every cell is written just as it is read. They need no typed copy.
    config: {materialized: table}

  - name: read_labels
    description: >
      What each typed label means. `label` is null where it can't be read.
    config: {materialized: table}
