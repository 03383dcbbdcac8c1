with

net_migration_by_method as (select * from {{ ref('net_migration_by_method') }}),

settings as (select * from {{ ref('study_settings') }}),

estimates as (
    select
        estimates.*,
        settings.sensitivity_step as ratio_step,
        coalesce(estimates.population_start, 0) + coalesce(estimates.births, 0) as population_base
    from net_migration_by_method as estimates
    inner join settings on estimates.study = settings.study
)

select
    study,
    start_year,
    end_year,
    area,
    area_name,
    subgroup,
    sex,
    age,
    age_from,
    age_to,
    method,
    survival_ratio,
    net_migration,
    ratio_step,
    {{ sensitivity('population_base', 'population_end', 'ratio_step', 'estimator') }},
    case
        when net_migration is null then note
        when survival_ratio is null then 'this estimate uses no survival ratio'
        when survival_ratio <= ratio_step then 'the ratio is too small to be lowered by a step'
    end as note
from estimates
