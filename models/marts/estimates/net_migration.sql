-- depends_on: {{ ref('input_problems') }}

{{ config(materialized=view_or_table()) }}

with

estimates as (select * from {{ ref('estimate_intervals') }}),

methods as (select * from {{ ref('method_choices') }})

select
    estimates.study,
    estimates.start_year,
    estimates.end_year,
    estimates.area,
    estimates.area_name,
    estimates.subgroup,
    estimates.sex,
    estimates.age,
    estimates.age_from,
    estimates.age_to,
    estimates.method,
    estimates.estimator,
    estimates.child_method,
    estimates.population_start,
    estimates.births,
    estimates.population_end,
    estimates.survival_ratio,
    estimates.is_closed,
    estimates.expected_survivors,
    estimates.net_forward,
    estimates.net_reverse,
    estimates.net_average,
    estimates.net_migration,
    estimates.rate_of_expected,
    estimates.rate_of_mean,
    estimates.note,
    estimates.net_low,
    estimates.net_high
from estimates
inner join methods on {{ same('estimates', 'methods', 'study start_year end_year method') }}
where methods.is_chosen
