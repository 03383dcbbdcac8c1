-- When a boundary changed, as the vital figures show it: those of a place that only one census prints
-- begin or end between the censuses, while those of a place in the same region carry on.

with

places as (select * from {{ ref('vital_places') }}),

periods as (select * from {{ ref('vital_periods') }}),

spans as (
    select
        places.*,
        periods.measure,
        min(periods.overlap_from) as first_from,
        max(periods.overlap_to) as last_to
    from places
    inner join periods on {{ same('places', 'periods', 'study start_year') }} and places.place = periods.area
    group by all
),

changes as (
    select
        changed.study,
        changed.start_year,
        changed.measure,
        changed.place,
        others.place as other_place,
        not changed.in_first as is_created,
        case when is_created then changed.first_from else changed.last_to end as changed_at
    from spans as changed
    inner join spans as others on {{ same('changed', 'others', 'study start_year region measure') }}
    where
        changed.in_first != changed.in_second
        and case
            when is_created then others.first_from < changed_at and changed_at <= others.last_to
            else others.first_from <= changed_at and changed_at < others.last_to
        end
)

select
    study,
    start_year,
    measure,
    named.place,
    bool_or(named.place = changes.place and is_created) as begins_late,
    bool_or(named.place = changes.place and not is_created) as ends_early,
    min(changed_at) as changed_at
from changes
cross join unnest([changes.place, changes.other_place]) as named (place)
group by all
