-- The births from which each cohort born in the interval comes, wholly (`is_born`) or in part. Within a
-- period of `vital`, births are taken to fall evenly.

with

events as (select * from {{ ref('vital_events') }}),

cohorts as (select * from {{ ref('cohort_strata') }}),

periods as (select * from {{ ref('vital_sums') }})

select
    events.study,
    events.start_year,
    events.end_year,
    events.area,
    events.subgroup,
    events.sex,
    cohorts.age,
    cohorts.is_born,
    max(events.births) * coalesce(
        sum(
            periods.amount
            * greatest(least(periods.age_to, cohorts.age_to) + 1 - greatest(periods.age_from, cohorts.age_from), 0)
            / (periods.age_to + 1 - periods.age_from)
        ) / nullif(sum(periods.amount), 0),
        0
    ) as births
from events
inner join cohorts on {{ same('events', 'cohorts', 'study start_year subgroup sex') }}
inner join periods
    on
        {{ same('events', 'periods', 'study start_year') }}
        and events.births_measure = periods.measure
        and events.births_area = periods.area
        and events.births_subgroup = periods.subgroup
        and events.births_sex = periods.sex
where
    (cohorts.is_born or (cohorts.unborn_years > 0 and cohorts.age_to is not null))
    and events.births is not null
    and periods.is_used
    and periods.age != 'all'
group by all
