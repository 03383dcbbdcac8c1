models:
  - name: life_table_availability
    description: >
      Whether each interval has a life table for any of its areas.

  - name: life_table_ratios
    description: >
      Survival ratios from each area's life table, or its district's, regrouped to the study's cohorts.
