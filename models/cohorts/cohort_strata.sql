-- The subgroups, sexes and cohorts for which each interval is estimated.

with

counted_series as (select * from {{ ref('counted_series') }}),

intervals as (select * from {{ ref('study_intervals') }}),

cohorts as (select * from {{ ref('cohort_ages') }}),

strata as (
    select distinct
        study,
        table_name,
        year,
        subgroup,
        sex
    from counted_series
    where sex != 'unknown'
    -- A reference area's own strata serve only where it stands alone.
    qualify not is_reference or bool_and(is_reference) over (partition by study, table_name, year)
)

select
    cohorts.study,
    cohorts.start_year,
    cohorts.end_year,
    strata.subgroup,
    strata.sex,
    cohorts.age,
    cohorts.age_from,
    cohorts.age_to,
    cohorts.is_born,
    intervals.has_reference
from intervals
inner join cohorts on {{ same('intervals', 'cohorts', 'study table_name start_year end_year') }}
inner join strata on {{ same('intervals', 'strata', 'study table_name') }} and intervals.end_year = strata.year
where intervals.is_population
