{# Measures that `published` may name. #}
{% macro figures_birthplace_ratio() %}
- model: in_born_out_born
  dimensions: [start_year, end_year, method, area, subgroup, sex, age]
  sums: {net_in_born: net_in_born, net_out_born: net_out_born}
  ratios:
    rate_in_born: [net_in_born, mean_population]
    rate_out_born: [net_out_born, mean_population]
- model: gross_migration
  dimensions: [start_year, end_year, origin, area, subgroup, sex, age]
  sums:
    migrants: migrants
    primary_migrants: primary_migrants
    return_migrants: return_migrants
    secondary_migrants: secondary_migrants
- model: moves_by_birthplace
  dimensions: [start_year, end_year, birthplace, area, subgroup, sex, age]
  sums:
    net_moves_in_born: case when is_in_born then net_migration else 0 end
    net_moves_out_born: case when is_in_born then 0 else net_migration end
- model: net_exchanges
  dimensions: [start_year, end_year, origin, area, subgroup, sex, age]
  columns: {variant: method}
  sums: {net_exchange: net_migration}
- model: method_correlations
  dimensions: [start_year, end_year, subgroup, sex, age]
  columns: {variant: "measure || ': ' || method || ' and ' || other_method"}
  values: {kendall_tau: kendall_tau}
{% endmacro %}
