-- The cohorts of each interval, named by their age at the second census.

with

cohort_edges as (select * from {{ ref('widened_edges') }}),

intervals as (select * from {{ ref('study_intervals') }}),

settings as (select * from {{ ref('study_settings') }}),

bands as (select * from {{ ref('census_bands') }}),

edges as (
    select
        * replace (cast(edge as integer) as edge),
        cast(lead(edge) over by_age as integer) as next_edge,
        lead(in_start) over by_age as next_in_start
    from cohort_edges
    where divides_cohorts
    window by_age as (partition by study, table_name, start_year, end_year order by edge)
)

select
    study,
    table_name,
    start_year,
    end_year,
    {{ age_label('edge', 'next_edge - 1') }} as age,
    edge as age_from,
    next_edge - 1 as age_to,
    coalesce(next_edge <= years, false) as is_born,
    -- Of a band such as 10-14 after eleven years, one year of age was born in the interval.
    case when is_born then 0 else greatest(years - edge, 0) end as unborn_years,
    not is_born
    and greatest(edge, years) >= first_start
    and case when next_edge is null then start_is_open and edge <= last_start else next_edge <= last_start end
        as has_start,
    has_start and ((edge > years and not in_start) or not coalesce(next_in_start, true)) as is_interpolated
from edges
where not is_last

union all

select distinct
    intervals.study,
    intervals.table_name,
    intervals.start_year,
    intervals.end_year,
    bands.age,
    null as age_from,
    null as age_to,
    false as is_born,
    0 as unborn_years,
    true as has_start,
    false as is_interpolated
from intervals
inner join settings on intervals.study = settings.study
inner join bands
    on {{ same('intervals', 'bands', 'study table_name') }} and bands.year in (intervals.start_year, intervals.end_year)
where bands.age = 'all' or (bands.age = 'unknown' and settings.unknown_ages = 'own_cohort')
