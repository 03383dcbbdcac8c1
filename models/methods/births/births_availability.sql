-- Whether each interval has the births from which its children can be survived.

with

intervals as (select * from {{ ref('study_intervals') }}),

events as (select * from {{ ref('vital_events') }}),

tries as (
    select
        study,
        start_year,
        case
            when births is not null then null
            when births_measure is not null
                then
                    {{ interval_label('events') }}
                    || ': a rate of births needs the mean_population of all ages and both sexes.'
            else
                'It needs `births` or `births_per_1000` in `vital`; with subgroups, for each of them, '
                || 'or the setting `native_subgroup`.'
        end as reason
    from events
    where is_leaf and not is_reference
)

{{ available_to_any_area(
    'births', 'intervals', 'tries',
    'It needs `births` or `births_per_1000` in `vital`.'
) }}
