-- The prorated counts at both ends of each interval, on that interval's lines. A census between two
-- intervals is here twice. Always sum `persons`, which is null where a cell is suppressed.

with

counts as (select * from {{ ref('prorated_counts') }}),

intervals as (select * from {{ ref('study_intervals') }}),

weights as not materialized (
    select * from {{ ref('carried_weights') }}
    where is_carried and {{ only_studies(ref('carried_weights'), 'is_carried') }}
),

ends as (
    select
        study,
        table_name,
        start_year,
        end_year,
        unnest([start_year, end_year]) as year
    from intervals
),

paired as (
    select
        ends.start_year,
        ends.end_year,
        counts.*
    from counts
    inner join ends on {{ same('counts', 'ends', 'study table_name year') }}
)

{{ regroup('paired', 'weights', 'study table_name start_year year') }}
