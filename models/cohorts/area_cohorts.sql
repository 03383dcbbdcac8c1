-- Each area's cohorts. `population_base` is what a survival ratio multiplies: the first census's
-- count, or the births of a cohort born in the interval.

with

cohort_births as (select * from {{ ref('cohort_births') }}),

settings as (select * from {{ ref('study_settings') }}),

cohorts as (select * from {{ ref('aligned_counts') }}),

births as (
    select births.*
    from cohort_births as births
    inner join settings on births.study = settings.study
    where births.is_born and coalesce(settings.child_method, 'births') = 'births'
)

select
    cohorts.study,
    cohorts.start_year,
    cohorts.end_year,
    cohorts.area,
    cohorts.is_reference,
    cohorts.subgroup,
    cohorts.sex,
    cohorts.age,
    cohorts.age_from,
    cohorts.age_to,
    cohorts.is_born,
    cohorts.population_start,
    coalesce(births.births, cohorts.births) as births,
    coalesce(births.births, cohorts.population_base) as population_base,
    cohorts.population_end,
    cohorts.note
from cohorts
left join births on {{ same('cohorts', 'births', 'study start_year end_year area subgroup sex age') }}
where not cohorts.by_birthplace
