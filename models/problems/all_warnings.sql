-- Every layer's warnings: what is probably wrong, and doesn't stop the build. `persons` is about how
-- many people each may misplace, by which the worst are told first.

{% set checks = [
    'count_warnings', 'area_cohort_warnings', 'survival_ratio_warnings',
    'closure_warnings',
] + registered_checks('warnings') %}

select
    cast(null as varchar) as study,
    cast(null as integer) as start_year,
    cast(null as integer) as end_year,
    cast(null as varchar) as area,
    cast(null as varchar) as kind,
    cast(null as varchar) as message,
    cast(null as double) as persons
where false
{% for check in checks %}
    union all
    select
        study,
        start_year,
        end_year,
        area,
        kind,
        message,
        persons
    from {{ ref(check) }}
{% endfor %}
