-- Whether each interval has a life table for any of its areas.

with

intervals as (select * from {{ ref('study_intervals') }}),

life_tables as (select * from {{ ref('period_life_tables') }}),

tries as (
    select
        study,
        start_year,
        {{ interval_label('life_tables') }} || ': ' || note || '.' as reason
    from life_tables
)

{{ available_to_any_area(
    'life_table', 'intervals', 'tries',
    'It needs `deaths` or `deaths_per_1000` by age in `vital`, for the area or a district around it.'
) }}
