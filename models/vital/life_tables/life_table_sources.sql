-- The deaths by age that serve each stratum of each area: the nearest area's, and of those the ones
-- for its own subgroup and sex before the ones for everybody.

with

vital_sums as (select * from {{ ref('vital_sums') }}),

sources as (select * from {{ ref('vital_sources') }}),

series as (
    select distinct
        study,
        start_year,
        area,
        subgroup,
        sex,
        measure
    from vital_sums
    where is_used and age_from is not null and measure in ('deaths', 'deaths_per_1000')
)

select
    sources.study,
    sources.start_year,
    sources.end_year,
    sources.area,
    sources.subgroup,
    sources.sex,
    series.area as table_area,
    series.subgroup as table_subgroup,
    series.sex as table_sex,
    series.measure
from sources
inner join series on {{ same('sources', 'series', 'study start_year') }} and sources.source_area = series.area
where
    sources.is_leaf
    and not sources.is_reference
    and series.subgroup in (sources.subgroup, 'all')
    and series.sex in (sources.sex, 'all')
qualify row_number() over (
        partition by sources.study, sources.start_year, sources.area, sources.subgroup, sources.sex
        order by sources.depth, series.sex = 'all', series.subgroup = 'all', series.measure
    ) = 1
