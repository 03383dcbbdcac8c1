-- The names under which `vital` may give figures: a study's areas, the districts around them, and
-- the printed places that `boundaries` regroups or excludes.

with

areas as (
    select distinct
        study,
        area
    from {{ ref('vital_populations') }}
),

ancestors as (select * from {{ ref('area_ancestors') }}),

places as (select * from {{ ref('vital_places') }}),

boundaries as (select * from {{ ref('boundary_rows') }}),

named as (
    select
        areas.study,
        ancestors.ancestor as area,
        ancestors.depth
    from areas
    inner join ancestors on {{ same('areas', 'ancestors', 'study area') }}
    union all
    select
        study,
        place as area,
        0 as depth
    from places
    union all
    select
        study,
        area,
        null as depth
    from boundaries
    where region = 'excluded'
)

select
    study,
    area,
    min(depth) > 0 as is_district,
    count(depth) = 0 as is_excluded
from named
group by all
