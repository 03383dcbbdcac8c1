-- The child methods that need no ratio. Each gives the children that an area would hold had none
-- moved, or else their net migration itself.

select
    study,
    start_year,
    end_year,
    cast(null as varchar) as child_method,
    cast(null as varchar) as area,
    subgroup,
    sex,
    age,
    cast(null as double) as expected_survivors,
    cast(null as double) as net_migration,
    cast(null as varchar) as note
from {{ ref('cohort_strata') }}
where false
{% for model, names in models_in_use('children').items() %}
    union all by name
    select
        *,
        '{{ names[0] }}' as child_method
    from {{ model }}
{% endfor %}
