-- depends_on: {{ ref('input_problems') }}

-- Under `--tables` this reads the two stored halves, so that no estimate is written twice.
{% set stored = [ref('net_migration'), ref('other_estimates')] %}
{% set computed = [ref('estimate_intervals')] %}

{% for estimates in (stored if view_or_table() == 'table' else computed) %}
    select
        study,
        start_year,
        end_year,
        area,
        area_name,
        subgroup,
        sex,
        age,
        age_from,
        age_to,
        method,
        estimator,
        child_method,
        population_start,
        births,
        population_end,
        survival_ratio,
        is_closed,
        expected_survivors,
        net_forward,
        net_reverse,
        net_average,
        net_migration,
        rate_of_expected,
        rate_of_mean,
        note,
        net_low,
        net_high
    from {{ estimates }}
    {{ 'union all' if not loop.last }}
{% endfor %}
