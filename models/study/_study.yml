models:
  - name: study_settings
    description: >
      One row a study: each setting or its default, and whether every cell of the study could be read.
    config: {materialized: table}
