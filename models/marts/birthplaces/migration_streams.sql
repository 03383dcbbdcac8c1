{{ config(materialized=view_or_table()) }}

-- depends_on: {{ ref('input_problems') }}

{% set shared = 'study, start_year, end_year, method, birthplace, area, subgroup, sex, age,
    population_start, population_end, survival_ratio, expected_survivors, net_forward, net_reverse, net_average,
    note' %}

with

method_choices as (select * from {{ ref('method_choices') }}),

birthplace_index_streams as (select * from {{ ref('birthplace_index_streams') }}),

by_age as (select * from {{ ref('closed_streams') }}),

settings as (select * from {{ ref('study_settings') }}),

areas as (select * from {{ ref('study_areas') }}),

native_places as (select * from {{ ref('area_ancestors') }}),

-- Birthplaces with ages give streams by `residence_ratio` where that is the study's method, and
-- otherwise by `birthplace_ratio`.
methods as (
    select
        study,
        start_year,
        end_year,
        case when is_chosen then method else 'birthplace_ratio' end as method
    from method_choices
    where method = 'residence_ratio'
),

streams as (
    select
        {{ shared }},
        surviving_births
    from birthplace_index_streams
    union all by name
    select
        {{ shared }},
        age_from,
        age_to,
        is_in_born as is_native_place
    from by_age
    semi join methods on {{ same('by_age', 'methods', 'study start_year end_year method') }}
),

abroad as (
    {{ foreign_places() }}
),

estimates as (
    select
        streams.*,
        areas.area_name,
        coalesce(streams.is_native_place, native_places.ancestor is not null) as is_in_born,
        abroad.study is not null as is_foreign_born,
        streams.population_end - coalesce(streams.surviving_births, 0) as survivors,
        settings.estimator,
        settings.sensitivity_step,
        {{ by_estimator('settings.estimator', 'streams.') }} as net_migration
    from streams
    inner join settings on streams.study = settings.study
    inner join areas on {{ same('streams', 'areas', 'study area') }}
    left join native_places
        on {{ same('streams', 'native_places', 'study area') }} and streams.birthplace = native_places.ancestor
    left join abroad on {{ same('streams', 'abroad', 'study birthplace') }}
)

select
    study,
    start_year,
    end_year,
    birthplace,
    area,
    area_name,
    subgroup,
    sex,
    age,
    age_from,
    age_to,
    method,
    is_in_born,
    is_foreign_born,
    population_start,
    population_end,
    surviving_births,
    survival_ratio,
    expected_survivors,
    net_forward,
    net_reverse,
    net_average,
    net_migration,
    {{ sensitivity('population_start', 'survivors', 'sensitivity_step', 'estimator') }},
    note
from estimates
