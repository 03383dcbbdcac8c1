-- Whose vital figures may serve each stratum of each area: its own, then those of the districts around
-- it, then those given for no area in particular (`all`). The lowest `depth` is the nearest.

with

area_ancestors as (select * from {{ ref('area_ancestors') }}),

cells as (select * from {{ ref('vital_populations') }}),

sources as (
    select
        study,
        area,
        unnest(case when depth = 0 then [ancestor, 'all'] else [ancestor] end) as source_area,
        unnest(case when depth = 0 then [0, 99] else [depth] end) as depth
    from area_ancestors
)

select
    cells.study,
    cells.start_year,
    cells.end_year,
    cells.area,
    cells.area_name,
    cells.is_reference,
    cells.subgroup,
    cells.sex,
    cells.is_leaf,
    sources.source_area,
    sources.depth
from cells
inner join sources on {{ same('cells', 'sources', 'study area') }}
