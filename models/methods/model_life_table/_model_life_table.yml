models:
  - name: model_life_table_availability
    description: >
      Whether each interval has a model life table for any of its areas.

  - name: model_life_table_ratios
    description: >
      Survival ratios from each area's model life table, regrouped to the study's cohorts.
