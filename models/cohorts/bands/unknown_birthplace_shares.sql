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

with_unknown as (
    select counts.*
    from counts
    inner join censuses on {{ same('counts', 'censuses', 'study table_name year') }}
    where counts.table_name = 'birthplaces'
),

shares as (
    {{ prorated_shares('with_unknown', 'birthplace', 'study table_name year area subgroup sex') }}
)

select * from shares
