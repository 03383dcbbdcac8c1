-- Each area's own deaths, in the finest breakdown by subgroup and sex that covers the whole area.

with

events as (select * from {{ ref('vital_events') }}),

availability as (select * from {{ ref('calibrated_availability') }}),

breakdowns as (
    select
        study,
        start_year,
        area,
        subgroup,
        sex,
        deaths,
        2 * cast(subgroup != 'all' as integer) + cast(sex != 'all' as integer) as detail
    from events
    semi join availability on {{ same('events', 'availability', 'study start_year') }} and availability.reason is null
    qualify
        bool_and(deaths is not null and deaths_area = area and {{ is_of_those_counted('events') }})
            over (partition by study, start_year, area, detail)
)

select * exclude (detail) from breakdowns
qualify detail = max(detail) over (partition by study, start_year, area)
