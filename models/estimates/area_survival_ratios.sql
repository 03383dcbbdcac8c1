-- The ratios of every method that gives one for an area as a whole. `area` is `all` where the areas share it.

{{ config(materialized=view_or_table()) }}

{% for model in models_in_use('ratios', always='census_ratio') %}
    select
        study,
        start_year,
        end_year,
        method,
        area,
        birthplace,
        subgroup,
        sex,
        age,
        survival_ratio,
        is_closed,
        note
    from {{ model }}
    {{ 'union all' if not loop.last }}
{% endfor %}
