-- The warnings that the counts raise by themselves. A wild survival ratio is often only their effect.

{% for check in ['change', 'swapped_code', 'sex_ratio', 'heaping', 'top_code'] %}
    select
        study,
        start_year,
        end_year,
        area,
        kind,
        message,
        persons
    from {{ ref(check ~ '_warnings') }}
    {{ 'union all' if not loop.last }}
{% endfor %}
