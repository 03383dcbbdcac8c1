-- The sums of each area's ages that the indices and the warnings need, from one pass over the counts.
-- The area `all` is the study's areas together, and the sex `all` is both.

{#- Twenty sums are spared where no census has single ages. #}
{% set digits = range(10) if only_studies(ref('census_age_detail'), 'single_to >= 62') != 'false' else [] %}

with

prorated_counts as (select * from {{ ref('prorated_counts') }}),

detail as (select * from {{ ref('census_age_detail') }}),

series as (
    select
        counts.study,
        counts.year,
        counts.area,
        counts.is_reference,
        counts.sex,
        min(age_from) as first_age,
        sum(persons) as population,
        sum(case when age_from < 10 and age_to < 15 then persons end) as children,
        sum(case when age_from >= 60 then persons end) as elders,
        sum(case when age_from between 23 and 62 then persons else 0 end) as at_whipple_ages,
        sum(case when age_from between 23 and 62 and age_from % 5 = 0 then persons else 0 end) as at_round_ages,
        {% for digit in digits %}
            sum(
                case when age_from % 10 = {{ digit }} then persons * {{ myers_weight('age_from', 10, 'myers_to') }} end
            ) as blended_{{ digit }},
            sum(
                case when age_from % 10 = {{ digit }} then persons * {{ even_myers_weight('age_from', 'even_myers_to') }} end
            ) as evenly_blended_{{ digit }},
        {% endfor %}
        {% for age in range(0, 75, 5) %}
            sum(case when age_from between {{ age }} and {{ age + 4 }} then persons else 0 end) as aged_{{ age }}{{ ',' if not loop.last }}
        {% endfor %}
    from prorated_counts as counts
    inner join detail on {{ same('counts', 'detail', 'study table_name year') }}
    group by all
),

sums as (
    select
        study,
        year,
        coalesce(series.area, 'all') as area,
        coalesce(series.sex, 'all') as sex,
        max(first_age) as first_age,
        sum(columns(* exclude (study, year, area, is_reference, sex, first_age)))
    from series
    group by study, year, is_reference, cube(series.area, series.sex)
    -- A census without sexes has no second row for both, and reference areas are in no sum.
    having series.sex is distinct from 'all' and (series.area is not null or not is_reference)
)

select
    study,
    year,
    area,
    sex,
    first_age,
    population,
    children,
    elders,
    at_whipple_ages,
    at_round_ages,
    {% for name in ['blended', 'evenly_blended'] %}
        cast([{% for digit in digits %}coalesce({{ name }}_{{ digit }}, 0){{ ', ' if not loop.last }}{% endfor %}] as double[]) as {{ name }},
    {% endfor %}
    [{% for age in range(0, 75, 5) %}aged_{{ age }}{{ ', ' if not loop.last }}{% endfor %}] as five_year_groups
from sums
