-- The nation's cohorts as they would be had nobody crossed its border: immigrants are taken off the
-- second census, and emigrants are put back on it or taken off the first.

with

closure as (select * from {{ ref('cohort_closure') }}),

cohorts as (select * from {{ ref('national_cohorts') }}),

closed_intervals as (
    select distinct
        study,
        start_year,
        end_year
    from closure
)

select
    cohorts.study,
    cohorts.start_year,
    cohorts.end_year,
    cohorts.subgroup,
    cohorts.sex,
    cohorts.age,
    cohorts.age_from,
    cohorts.age_to,
    cohorts.is_born,
    cohorts.population_base - coalesce(closure.gross_emigrants, 0) as population_base,
    cohorts.population_end - coalesce(closure.surviving_immigrants - closure.surviving_emigrants, 0) as population_end,
    closed_intervals.study is not null as is_closed,
    cohorts.years,
    cohorts.is_lone and closure.study is null as is_lone
from cohorts
left join closure on {{ same('cohorts', 'closure', 'study start_year end_year subgroup sex age') }}
left join closed_intervals on {{ same('cohorts', 'closed_intervals', 'study start_year end_year') }}
