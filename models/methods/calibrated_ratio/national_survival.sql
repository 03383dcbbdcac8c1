-- The survival that each national cohort would show if nobody moved and nobody was miscounted. It
-- comes from the areas' own death rates if all have them, else from the nation's, else from a fit.

{% set cohort = 'study start_year subgroup sex age' %}

with

cohorts as (select * from {{ ref('cohort_schedules') }}),

area_cohorts as (select * from {{ ref('area_cohorts') }}),

rates as (select * from {{ ref('rate_survival') }}),

fitted as (select * from {{ ref('fitted_survival') }}),

pooled as (
    select
        areas.study,
        areas.start_year,
        areas.is_reference,
        areas.subgroup,
        areas.sex,
        areas.age,
        bool_or(rates.borrows_subgroup) as borrows_subgroup,
        sum(coalesce(areas.population_base, areas.population_end) * rates.survival_ratio)
        / nullif(sum(coalesce(areas.population_base, areas.population_end)), 0) as survival_ratio
    from area_cohorts as areas
    left join rates on {{ same('areas', 'rates', cohort ~ ' area') }}
    where {{ only_studies(ref('rate_survival'), "area != 'all'", 'areas.study') }}
    group by all
    having count(rates.survival_ratio) = count(*)
)

select
    cohorts.study,
    cohorts.start_year,
    cohorts.subgroup,
    cohorts.sex,
    cohorts.age,
    coalesce(pooled.survival_ratio, rates.survival_ratio, fitted.survival_ratio) as survival_ratio,
    coalesce(pooled.survival_ratio, rates.survival_ratio) is not null as has_rates,
    pooled.survival_ratio is not null as is_pooled,
    coalesce(pooled.borrows_subgroup, rates.borrows_subgroup, false) as borrows_subgroup
from cohorts
left join pooled on {{ same('cohorts', 'pooled', cohort) }} and cohorts.has_reference = pooled.is_reference
left join rates on {{ same('cohorts', 'rates', cohort) }} and rates.area = 'all'
left join fitted on {{ same('cohorts', 'fitted', cohort) }}
