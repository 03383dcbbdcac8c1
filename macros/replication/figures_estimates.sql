{# Measures that `published` may name, whatever the method. #}
{% macro figures_estimates() %}
- model: net_migration_by_method
  dimensions: [start_year, end_year, method, area, subgroup, sex, age]
  sums:
    population_start: population_start
    population_end: population_end
    expected_survivors: expected_survivors
    net_forward: net_forward
    net_reverse: net_reverse
    net_average: net_average
    net_migration: net_migration
  ratios:
    rate_of_expected: [net_migration, expected_survivors]
    rate_of_mean: [net_migration, "(coalesce(population_start, 0) + population_end) / 2"]
    applied_survival_ratio: [expected_survivors, "expected_survivors / nullif(survival_ratio, 0)"]
- model: survival_ratios
  dimensions: [start_year, end_year, method, area, birthplace, subgroup, sex, age]
  values: {survival_ratio: survival_ratio}
- model: migration_streams
  dimensions: [start_year, end_year, method, area, birthplace, subgroup, sex, age]
  sums: {stream: net_migration}
{% endmacro %}
