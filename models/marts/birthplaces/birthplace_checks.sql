-- depends_on: {{ ref('input_problems') }}

with

totals as (select * from {{ ref('birthplace_totals') }}),

settings as (select * from {{ ref('study_settings') }}),

areas as (select * from {{ ref('study_areas') }}),

taken as (
    select
        study,
        year,
        remainder as area,
        sum(listed * (scale - 1)) as persons
    from totals
    group by all
)

select
    totals.study,
    totals.year,
    totals.area,
    areas.area_name,
    totals.population as in_population,
    totals.listed - coalesce(taken.persons, 0) as in_birthplaces,
    in_birthplaces - in_population as difference,
    totals.scale,
    case
        when totals.population is null then 'no_ages'
        when totals.listed is null then 'no_birthplaces'
        when totals.scale is not null then 'scaled'
        when abs(difference) <= settings.total_tolerance + 1e-3 then 'ok'
        else 'differs'
    end as status
from totals
inner join settings on totals.study = settings.study
inner join areas on {{ same('totals', 'areas', 'study area') }}
left join taken on {{ same('totals', 'taken', 'study year area') }}
where totals.population is not null or totals.listed is not null
