-- Whether each interval has a model life table for any of its areas.

with

intervals as (select * from {{ ref('study_intervals') }}),

levels as (select * from {{ ref('fitted_model_levels') }}),

tries as (
    select
        study,
        start_year,
        case when level is null then {{ interval_label('levels') }} || ': ' || note || '.' end as reason
    from levels
)

{{ available_to_any_area(
    'model_life_table', 'intervals', 'tries',
    'It needs a `model_level`, an `e10` or a `growth_percent` in `vital`.'
) }}
