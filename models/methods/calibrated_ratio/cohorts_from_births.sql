-- Each area's cohorts. In a calibrated study, one that was partly born in the interval starts from
-- its registered births where they are given, in place of a number extrapolated from the first census.

with

area_cohorts as (select * from {{ ref('area_cohorts') }}),

cohort_births as (select * from {{ ref('cohort_births') }}),

settings as (
    select * from {{ ref('study_settings') }}
    where method = 'calibrated_ratio' and coalesce(child_method, 'births') = 'births'
),

registered as (
    select * from cohort_births
    semi join settings on cohort_births.study = settings.study
    where not is_born and {{ only_studies(ref('cohort_births'), 'not is_born') }}
)

select
    cohorts.* exclude (births, population_base, note),
    coalesce(registered.births, cohorts.births) as births,
    coalesce(cohorts.population_start + registered.births, cohorts.population_base) as population_base,
    registered.births is not null as has_registered_births,
    case
        when has_registered_births then regexp_replace(cohorts.note, '(partly born in the interval)[^;]*', '\1')
        else cohorts.note
    end as note
from area_cohorts as cohorts
left join registered on {{ same('cohorts', 'registered', 'study start_year area subgroup sex age') }}
