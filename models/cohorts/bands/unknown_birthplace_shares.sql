-- How people of unknown birthplace are spread: as the others of their area, subgroup, sex and age
-- group, or, where there are none, as those of all ages.

with

regions as (select * from {{ ref('region_weights') }}),

settings as (select * from {{ ref('study_settings') }}),

counts as (select * from {{ ref('split_counts') }}),

censuses as materialized (
    select distinct
        regions.study,
        regions.table_name,
        regions.year
    from regions
    inner join settings on regions.study = settings.study
    where regions.dimension = 'birthplace' and regions.region = 'unknown' and settings.unknown_birthplaces = 'prorate'
),

known as (
    select
        counts.study,
        counts.table_name,
        counts.year,
        counts.area,
        counts.birthplace,
        counts.subgroup,
        counts.sex,
        counts.age,
        sum(counts.persons) as at_age
    from counts
    inner join censuses on {{ same('counts', 'censuses', 'study table_name year') }}
    where counts.table_name = 'birthplaces' and counts.birthplace != 'unknown'
    group by all
),

patterns as (
    select
        *,
        sum(at_age) over (partition by study, year, area, birthplace, subgroup, sex) as at_all_ages
    from known
)

select
    * exclude (at_age, at_all_ages),
    'unknown' as spread_birthplace,
    coalesce(
        at_age / nullif(sum(at_age) over cell, 0),
        at_all_ages / nullif(sum(at_all_ages) over cell, 0),
        1 / count(*) over cell
    ) as share
from patterns
window cell as (partition by study, year, area, subgroup, sex, age)
