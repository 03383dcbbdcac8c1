{#- Prorating: people of `unknown` sex or birthplace are divided as the others of their list of ages and
    age group, or, where there are none, as those of all ages, or else evenly. `series` names the
    columns that, with `dimension`, make one list of ages. A suppressed cell takes no share. -#}
{% macro prorated_shares(counts, dimension, series) -%}
    {%- set columns = series.split() | join(', ') -%}
    with

    cells as (
        select {{ columns }}, {{ dimension }}, age, greatest(sum(persons), 0) as persons
        from {{ counts }}
        group by all
    ),

    known as (
        select {{ columns }}, {{ dimension }}, sum(persons) as at_all_ages
        from cells
        where {{ dimension }} != 'unknown'
        group by all
    ),

    patterns as (
        select known.*, unknowns.age, coalesce(cells.persons, 0) as at_age
        from cells as unknowns
        inner join known on {{ intercensal.same('unknowns', 'known', series) }}
        left join cells on {{ intercensal.same('known', 'cells', series ~ ' ' ~ dimension) }} and unknowns.age = cells.age
        where unknowns.{{ dimension }} = 'unknown'
    )

    select
        * exclude (at_age, at_all_ages),
        'unknown' as spread_{{ dimension }},
        coalesce(
            at_age / nullif(sum(at_age) over cell, 0),
            at_all_ages / nullif(sum(at_all_ages) over cell, 0),
            1 / count(*) over cell
        ) as share
    from patterns
    window cell as (partition by {{ columns }}, age)
{%- endmacro %}
