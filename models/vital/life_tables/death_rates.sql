-- Deaths and years lived by age for each life table, in the finest age groups that the two share.
-- Without a mean population by age, the mean of the area's two censuses serves.

{% set table = 'study, start_year, end_year, area, subgroup, sex' %}

with

life_table_sources as (select * from {{ ref('life_table_sources') }}),

vital as (select * from {{ ref('vital_sums') }}),

cells as (select * from {{ ref('vital_populations') }}),

counts as (select * from {{ ref('prorated_counts') }}),

wanted as (
    select distinct
        study,
        start_year,
        end_year,
        table_area as area,
        table_subgroup as subgroup,
        table_sex as sex,
        measure
    from life_table_sources
),

given as (
    select
        vital.*,
        -- Those of unknown age are spread over the known.
        vital.amount * coalesce(
            sum(vital.amount) over series
            / nullif(sum(case when vital.age_from is not null then vital.amount end) over series, 0),
            1
        ) as prorated
    from vital
    inner join wanted on {{ same('vital', 'wanted', table.replace(',', '')) }}
    where
        vital.is_used and vital.age != 'all'
        and (vital.measure = wanted.measure or (vital.measure = 'mean_population' and wanted.measure = 'deaths'))
    window series as (partition by vital.study, vital.start_year, vital.area, vital.subgroup, vital.sex, vital.measure)
),

from_censuses as materialized (
    select
        wanted.*,
        unnest([wanted.start_year, wanted.end_year]) as year
    from wanted
    inner join cells on {{ same('wanted', 'cells', table.replace(',', '')) }}
    anti join given on {{ same('wanted', 'given', table.replace(',', '')) }} and given.measure = 'mean_population'
    where wanted.measure = 'deaths' and cells.has_every_sex
),

amounts as materialized (
    select
        {{ table }},
        measure as series,
        age_from,
        age_to,
        case when measure != 'mean_population' then prorated end as deaths,
        case measure
            when 'mean_population' then prorated
            when 'deaths_per_1000' then end_year - start_year
        end as exposure
    from given
    where age_from is not null

    union all

    select
        from_censuses.* exclude (measure, year),
        cast(counts.year as varchar) as series,
        counts.age_from,
        counts.age_to,
        null as deaths,
        sum(counts.persons * (from_censuses.end_year - from_censuses.start_year) / 2) as exposure
    from counts
    inner join from_censuses on {{ same('counts', 'from_censuses', 'study year area') }}
    where
        counts.is_population and counts.age_from is not null
        and from_censuses.subgroup in (counts.subgroup, 'all') and from_censuses.sex in (counts.sex, 'all')
    group by all
),

-- A group begins at each age that no group of either series runs across, and that both reach.
edges as (
    select
        *,
        min(age_from) over one_series as first_age,
        max(age_from) over one_series as last_edge,
        coalesce(max({{ upper_age('age_to') }}) over (
            partition by {{ table }} order by age_from range between unbounded preceding and 1 preceding
        ), -1) < age_from as is_edge
    from amounts
    window one_series as (partition by {{ table }}, series)
),

bounded as (
    select
        *,
        is_edge and age_from between max(first_age) over one_table and min(last_edge) over one_table as begins_group
    from edges
    window one_table as (partition by {{ table }})
),

grouped as (
    select
        *,
        max(case when begins_group then age_from end) over (partition by {{ table }} order by age_from) as group_from
    from bounded
)

select
    {{ table }},
    group_from as age_from,
    lead(group_from) over (partition by {{ table }} order by group_from) - 1 as age_to,
    bool_or(series = 'deaths_per_1000') as is_rate,
    sum(deaths) as deaths,
    sum(exposure) as exposure
from grouped
where group_from is not null
group by {{ table }}, group_from
