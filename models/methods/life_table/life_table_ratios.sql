-- Survival ratios from each area's life table, or its district's, regrouped to the study's cohorts.

with

cohorts as (select * from {{ ref('life_table_cohorts') }}),

life_tables as (select * from {{ ref('period_life_tables') }}),

settings as (select * from {{ ref('study_settings') }}),

sources as (select * from {{ ref('life_table_sources') }}),

age_groups as (
    select
        life_tables.*,
        settings.open_group_tail
    from life_tables
    inner join settings on life_tables.study = settings.study
),

ratios as (
    select
        age_groups.study,
        age_groups.start_year,
        age_groups.area,
        age_groups.subgroup,
        age_groups.sex,
        cohorts.age,
        {{ stationary_ratio('age_groups', 'cohorts') }} as survival_ratio,
        case
            when max(age_groups.note) is not null then 'no life table: ' || max(age_groups.note)
            when max(cohorts.age_from) is null then 'a life table has no ratio for unknown ages'
            when min(age_groups.age_from) > greatest(max(cohorts.age_from - cohorts.end_year + cohorts.start_year), 0)
                then 'the life table doesn''t give these ages'
        end as obstacle,
        max(cohorts.age_to) >= max(age_groups.age_from) or max(cohorts.age_from) > max(age_groups.age_from)
            as cuts_open_group
    from age_groups
    inner join cohorts on {{ same('age_groups', 'cohorts', 'study start_year') }}
    group by all
)

select
    sources.study,
    sources.start_year,
    sources.end_year,
    'life_table' as method,
    sources.area,
    'all' as birthplace,
    sources.subgroup,
    sources.sex,
    ratios.age,
    case when ratios.obstacle is null then ratios.survival_ratio end as survival_ratio,
    cast(null as boolean) as is_closed,
    coalesce(ratios.obstacle, {{ notes(
        "case when ratios.area not in (sources.area, 'all') then 'life table of ' || ratios.area end",
        "case when ratios.sex != sources.sex then 'life table of both sexes' end",
        "case when ratios.cuts_open_group then 'assumes how the life table''s open group thins with age' end"
    ) }}) as note
from sources
inner join ratios
    on
        {{ same('sources', 'ratios', 'study start_year') }}
        and sources.table_area = ratios.area
        and sources.table_subgroup = ratios.subgroup
        and sources.table_sex = ratios.sex
