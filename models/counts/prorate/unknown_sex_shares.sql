-- How people of unknown sex are divided: as the others of their area, subgroup and age, or, where
-- there are none, as the area's subgroup at all ages, or else evenly.

with

counted_series as (select * from {{ ref('counted_series') }}),

counts as (select * from {{ ref('regrouped_counts') }}),

censuses as materialized (
    select distinct
        study,
        table_name,
        year
    from counted_series
    where sex = 'unknown'
),

cells as (
    select
        counts.study,
        counts.table_name,
        counts.year,
        counts.area,
        counts.birthplace,
        counts.subgroup,
        counts.sex,
        counts.age,
        sum(counts.persons) as persons
    from counts
    inner join censuses on {{ same('counts', 'censuses', 'study table_name year') }}
    group by all
),

patterns as (
    select
        unknowns.study,
        unknowns.table_name,
        unknowns.year,
        unknowns.area,
        unknowns.birthplace,
        unknowns.subgroup,
        unknowns.age,
        known.sex,
        sum(case when known.age = unknowns.age then known.persons else 0 end) as at_age,
        sum(known.persons) as at_all_ages
    from cells as unknowns
    inner join cells as known on {{ same('unknowns', 'known', 'study table_name year area birthplace subgroup') }}
    where unknowns.sex = 'unknown' and known.sex != 'unknown'
    group by all
)

select
    * exclude (at_age, at_all_ages),
    'unknown' as spread_sex,
    coalesce(
        at_age / nullif(sum(at_age) over cell, 0),
        at_all_ages / nullif(sum(at_all_ages) over cell, 0),
        1 / count(*) over cell
    ) as share
from patterns
window cell as (partition by study, table_name, year, area, birthplace, subgroup, age)
