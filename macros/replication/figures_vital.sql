{# Measures that `published` may name. #}
{% macro figures_vital() %}
- model: components_of_change
  dimensions: [start_year, end_year, area, subgroup, sex]
  sums: {births: births, deaths: deaths, vital_net_migration: net_migration}
  ratios:
    natural_increase_per_1000: [1000 * natural_increase, mean_population * years]
    net_migration_per_1000: [1000 * net_migration, mean_population * years]
- model: adjusted_net_migration
  dimensions: [start_year, end_year, area, subgroup, sex, age]
  sums: {adjusted_net_migration: adjusted_net_migration}
  values: {adjustment_factor: adjustment_factor}
- model: life_tables
  dimensions: [start_year, end_year, area, subgroup, sex, age]
  sums: {life_table_years_lived: years_lived}
  values: {death_rate: death_rate, death_probability: death_probability, life_table_survivors: survivors}
- model: native_proportions
  dimensions: [start_year, end_year, area, sex]
  ratios:
    native_proportion: [native_net_migration, native_population_start]
    non_native_proportion: [non_native_net_migration, non_native_population_end]
- model: chosen_model_tables
  dimensions: [sex]
  columns:
    variant: "family || ' ' || cast(level as integer)"
    age: "age_from || coalesce('-' || age_to, '+')"
    age_from: age_from
    age_to: age_to
  values: {model_five_year_ratio: five_year_ratio}
- model: model_levels
  dimensions: [start_year, end_year, area, subgroup, sex]
  values: {e10: e10, fitted_level: fitted_level}
- model: sex_ratios
  dimensions: [area, subgroup]
  columns: {end_year: year}
  ratios: {males_per_100_females: [100 * males, females]}
{% endmacro %}
