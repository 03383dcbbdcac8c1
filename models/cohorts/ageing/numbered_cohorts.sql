-- The cohorts of each subgroup and sex, by birthplace or not. Each has a number, as millions
-- of cells are grouped and stored faster by that than by its several names.

with

bands as (select * from {{ ref('cohort_bands') }}),

cohort_ages as (select * from {{ ref('cohort_ages') }}),

intervals as (select * from {{ ref('study_intervals') }}),

subgroups as (
    select distinct
        study,
        table_name,
        to_subgroup as subgroup
    from {{ ref('subgroup_weights') }}
),

sexes as (
    select distinct
        study,
        table_name,
        sex
    from {{ ref('counted_series') }}
),

cohorts as (
    select
        cohorts.*,
        cohorts.age_from - least(intervals.years, cohorts.age_from) as age_from_at_start,
        exists(
            select 1 from bands
            where {{ same('bands', 'cohorts', 'study table_name start_year age') }} and bands.is_split
        ) as is_split,
        unnest(
            case
                when cohorts.table_name = 'population' then [false]
                when intervals.is_population then [false, true]
                else [true]
            end
        ) as by_birthplace
    from cohort_ages as cohorts
    inner join intervals on {{ same('cohorts', 'intervals', 'study table_name start_year') }}
)

select
    cohorts.*,
    subgroups.subgroup,
    sexes.sex,
    cast(row_number() over in_order as integer) as cohort
from cohorts
inner join subgroups on {{ same('cohorts', 'subgroups', 'study table_name') }}
inner join sexes on {{ same('cohorts', 'sexes', 'study table_name') }}
window in_order as (
    order by cohorts.study, cohorts.table_name, start_year, by_birthplace, subgroups.subgroup, sexes.sex, age_from, age
)
