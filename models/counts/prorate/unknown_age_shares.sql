-- How people of unknown age are spread: as the known ages of their own series, or, where it has
-- none, as those of the same subgroup and sex in all areas, or else as the whole census.

with

bands as (select * from {{ ref('shared_age_bands') }}),

settings as (select * from {{ ref('study_settings') }}),

counts as (select * from {{ ref('counts_by_sex') }}),

censuses as materialized (
    select
        bands.study,
        bands.table_name,
        bands.year
    from bands
    inner join settings on bands.study = settings.study
    where bands.age = 'unknown' and settings.unknown_ages = 'prorate'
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
        counts.age_from,
        counts.age_to,
        coalesce(sum(counts.persons), 0) as persons
    from counts
    inner join censuses on {{ same('counts', 'censuses', 'study table_name year') }}
    where {{ only_studies(ref('shared_age_bands'), "age = 'unknown'", 'counts.study') }}
    group by all
),

patterns as (
    select
        *,
        sum(persons) over (partition by study, table_name, year, subgroup, sex, age) as in_class,
        sum(persons) over (partition by study, table_name, year, age) as in_census
    from cells
    where age != 'unknown'
)

select
    patterns.study,
    patterns.table_name,
    patterns.year,
    patterns.area,
    patterns.birthplace,
    patterns.subgroup,
    patterns.sex,
    patterns.age,
    patterns.age_from,
    patterns.age_to,
    coalesce(
        patterns.persons / nullif(sum(patterns.persons) over series, 0),
        patterns.in_class / nullif(sum(patterns.in_class) over series, 0),
        patterns.in_census / nullif(sum(patterns.in_census) over series, 0),
        1 / count(*) over series
    ) as share,
    unknowns.persons / nullif(unknowns.persons + sum(patterns.persons) over series, 0) as unknown_share
from patterns
inner join cells as unknowns on {{ same('patterns', 'unknowns', 'study table_name year area birthplace subgroup sex') }}
where unknowns.age = 'unknown'
window series as (
    partition by
        patterns.study, patterns.table_name, patterns.year, patterns.area, patterns.birthplace,
        patterns.subgroup, patterns.sex
)
