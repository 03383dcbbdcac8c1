-- Remainders below zero: the parts taken out hold more people than their parent.

with

region_weights as (select * from {{ ref('region_weights') }}),

counts as (select * from {{ ref('regrouped_counts') }}),

remainders as materialized (
    select
        study,
        table_name,
        year,
        region as area,
        min(line) as line,
        min(place) as part
    from region_weights
    where weight < 0 and dimension = 'area'
    group by all
),

cells as (
    select
        remainders.*,
        counts.birthplace,
        counts.subgroup,
        counts.sex,
        counts.age,
        sum(counts.persons) as persons
    from counts
    inner join remainders on {{ same('counts', 'remainders', 'study table_name year area') }}
    group by all
)

select
    study,
    {{ seed_file('study', 'table_name') }} as file,
    line,
    'area' as column_name,
    part as value,
    'Taking the parts out of their parent leaves ' || {{ number_label('persons') }} || ' people in '
    || {{ series_label('cells') }} || coalesce(', age ' || nullif(age, 'all'), '')
    || '. Check that cell in both.' as problem
from cells
where persons < -1e-6
