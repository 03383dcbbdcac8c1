-- Each census paired with the next, for the studies whose tables are sound.

with

region_weights as (select * from {{ ref('region_weights') }}),

censuses as (select * from {{ ref('study_censuses') }}),

pairs as (select * from {{ ref('census_pair_problems') }}),

referenced as (
    select distinct
        study,
        table_name,
        year
    from region_weights
    where is_reference and region != 'excluded'
)

select
    censuses.study,
    censuses.table_name,
    censuses.year as start_year,
    censuses.next_year as end_year,
    censuses.next_year - censuses.year as years,
    censuses.is_population,
    censuses.has_ages,
    referenced.year is not null as has_reference
from censuses
left join referenced on {{ same('censuses', 'referenced', 'study table_name year') }}
where
    censuses.next_year is not null
    and censuses.study not in (select pairs.study from pairs)
