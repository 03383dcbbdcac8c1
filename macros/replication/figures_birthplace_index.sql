{# Measures that `published` may name, from Sutch et al.'s methods. #}
{% macro figures_birthplace_index() %}
- model: trial_estimates
  dimensions: [start_year, end_year, variant, area, subgroup, sex, age]
  sums: {net_migration_at_ratio: net_migration}
  ratios: {rate_at_ratio: [net_migration, expected_survivors]}
- model: fertility_shares
  dimensions: [start_year, end_year, area, subgroup, sex]
  where: purpose = 'birthplaces' and not is_reference
  sums: {surviving_births: surviving_births}
  values: {fertility_index: fertility_index}
- model: mortality_index
  dimensions: [start_year, end_year, birthplace]
  ratios:
    birthplace_survival_ratio: [population_end - surviving_births, population_start]
  values: {age_expected_ratio: age_expected_ratio, mortality_index: mortality_index}
{% endmacro %}
