{#- The child-woman ratio method: children move in step with the women of their mothers' ages. -#}
{% macro child_woman_ratio(children, mothers) -%}
    {{ children }}.population_end / nullif({{ mothers }}.women, 0)
{%- endmacro %}

{#- For each cohort of children, the women of their mothers' ages, and those women's net migration
    after the children were born. It is unknown unless all thirty years of age have an estimate. -#}
{% macro mothers_migration(residuals, mothers_ages, estimators) -%}
    select
        women.study,
        women.start_year,
        women.method,
        women.area,
        women.subgroup,
        ages.child_age as age,
        {%- for net in estimators %}
        case
            when sum(case when women.{{ net }} is not null then ages.years_shared end) > 29.99
                then sum(women.{{ net }} * ages.share * ages.born_before_move)
        end as {{ net }},
        {%- endfor %}
        sum(women.population_end * ages.share) as women
    from {{ residuals }} as women
    inner join {{ mothers_ages }} as ages on {{ intercensal.same('women', 'ages', 'study start_year age') }}
    where women.sex = 'female'
    group by all
{%- endmacro %}
