-- The sums of each area's ages that the indices, sex ratios and warnings need, from one pass over the counts.

{# Twenty sums are spared where no census has single ages. #}
{% set has_single_ages = any_study(ref('census_age_detail'), 'single_to >= 62') %}
{% set blends = {
    'blended': myers_weight('age_from', 10, 'myers_to'),
    'evenly_blended': even_myers_weight('age_from', 'even_myers_to'),
} %}

with

counts as (select * from {{ ref('prorated_counts') }}),

detail as (select * from {{ ref('census_age_detail') }})

select
    counts.study,
    counts.year,
    counts.area,
    counts.is_reference,
    counts.subgroup,
    counts.sex,
    min(age_from) as first_age,
    count(*) > count(persons) as has_suppressed,
    sum(persons) as population,
    sum(case when age_from < 10 and age_to < 15 then persons end) as children,
    sum(case when age_from >= 60 then persons end) as elders,
    {% for name, weight in blends.items() %}
        {% for digit in range(10) %}
            {% if has_single_ages %}
                sum(case when age_from % 10 = {{ digit }} and single_to >= 62 then persons * {{ weight }} end)
            {% else %}
                cast(null as double)
            {% endif %} as {{ name }}_{{ digit }},
        {% endfor %}
    {% endfor %}
    {% for age in range(0, 75, 5) %}
        sum(case when age_from // 5 * 5 = {{ age }} then persons end) as aged_{{ age }},
    {% endfor %}
    sum(case when age_from between 23 and 62 then persons end) as at_whipple_ages,
    sum(case when age_from between 23 and 62 and age_from % 5 = 0 then persons end) as at_round_ages
from counts
{% if has_single_ages %}
    inner join detail on {{ same('counts', 'detail', 'study table_name year') }}
{% endif %}
where counts.is_population
group by all
