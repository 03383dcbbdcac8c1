-- Periods of `vital` that overlap, or that leave more of an interval uncovered than can be filled.

with

coverage as (
    select
        *,
        start_year || '-' || end_year as span
    from {{ ref('vital_coverage') }}
),

judged as (
    select
        study,
        file,
        line,
        measure as column_name,
        coalesce({{ number_label('value') }}, model_family) as value,
        case
            when overlap_from < previous_to
                then
                    'Line ' || previous_line || ' already gives this for some of ' || period_start || '-' || period_end
                    || '. Keep one.'
            when measure in {{ vital_measures('model') }} and (overlap_from > start_time or overlap_to < end_time)
                then 'One ' || measure || ' must serve the whole of ' || span || '. Widen the years.'
            when remedy is null and uncovered > 0 and gap_before + gap_after > 0
                then
                    'The ' || measure || ' given don''t cover ' || span || ': nothing is given from '
                    || case
                        when gap_before > 0
                            then {{ time_label('gap_from') }} || ' to ' || {{ time_label('overlap_from') }}
                        else {{ time_label('overlap_to') }} || ' to ' || {{ time_label('end_time') }}
                    end
                    || '. Add the missing years, as 0 if need be. {{ how_periods_run() }}'
        end as problem
    from coverage
)

select distinct * from judged
where problem is not null
