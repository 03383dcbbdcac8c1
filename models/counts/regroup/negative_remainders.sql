-- The cells of a remainder that are below zero: the parts taken out hold more people than their
-- parent. Within `total_tolerance` that is put down to rounding, and the cell is taken as 0.

with

region_weights as (select * from {{ ref('region_weights') }}),

settings as (select * from {{ ref('study_settings') }}),

counts as (
    select * from {{ ref('regrouped_counts') }}
    where {{ only_studies(ref('region_weights'), 'weight < 0') }}
),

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
        counts.* exclude (persons),
        remainders.line,
        remainders.part,
        {{ whole_sum('counts.persons') }} as persons
    from counts
    inner join remainders on {{ same('counts', 'remainders', 'study table_name year area') }}
    group by all
)

select
    cells.*,
    -cells.persons <= settings.total_tolerance + 1e-6 as is_rounding
from cells
inner join settings on cells.study = settings.study
where cells.persons < -1e-6
