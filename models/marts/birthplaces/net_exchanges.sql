with

streams as (select * from {{ ref('stream_sets') }}),

areas as (select * from {{ ref('study_areas') }}),

sides as (
    select
        * exclude (area, origin, persons),
        unnest([streams.area, streams.origin]) as area,
        unnest([streams.origin, streams.area]) as origin,
        unnest([streams.persons, -streams.persons]) as persons
    from streams
    where not is_own
)

select
    sides.study,
    sides.start_year,
    sides.end_year,
    sides.method,
    sides.area,
    areas.area_name,
    sides.origin,
    sides.subgroup,
    sides.sex,
    sides.age,
    sides.age_from,
    sides.age_to,
    {{ whole_sum('sides.persons') }} as net_migration,
    {{ leading_note('sides.persons') }} as note
from sides
inner join areas on {{ same('sides', 'areas', 'study area') }}
group by
    sides.study, sides.start_year, sides.end_year, sides.method, sides.area, areas.area_name, sides.origin,
    sides.subgroup, sides.sex, sides.age, sides.age_from, sides.age_to, sides.is_sparse
-- Without the stream back, the birthplace is no area of the study.
having count(*) = 2 or sides.is_sparse
