-- The cohorts that aligned_counts sums, by birthplace or not. Each has a number, as millions
-- of cells are grouped faster by that than by its several names.

with

bands as (select * from {{ ref('cohort_bands') }}),

cohort_ages as (select * from {{ ref('cohort_ages') }}),

intervals as (select * from {{ ref('study_intervals') }}),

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
    *,
    cast(row_number() over (order by study, table_name, start_year, by_birthplace, age_from, age) as integer) as cohort
from cohorts
