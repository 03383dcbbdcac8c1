-- Pairs of areas that trade sizes between two censuses, as they do when each takes the other's code.

with

changes as (select * from {{ ref('area_changes') }}),

-- On a scale where equal steps are equal factors, less the growth of the whole. The ten people
-- keep an empty area on it.
sizes as (
    select
        changes.*,
        ln(greatest(changes.population_start, 0) + 10) as size_start,
        ln(greatest(changes.population_end, 0) * whole.population_start / whole.population_end + 10) as size_end,
        abs(size_end - size_start) as change
    from changes
    inner join changes as whole on {{ same('changes', 'whole', 'study start_year') }}
    where whole.area = 'all' and whole.population_start > 0 and whole.population_end > 0
),

-- The more areas there are, the larger a change must be: half as many again among 30, double among 1,000.
outliers as materialized (
    select
        *,
        row_number() over (partition by study, start_year order by area) as place_in_list
    from sizes
    where change >= ln(greatest(1.5, 1 + log10(areas + 1) / 3)) and abs(population_end - population_start) >= 100
),

-- Among hundreds of outliers some two always fit, so each is tried only with those listed near it.
pairs as (
    select
        one.*,
        other.area as other_area,
        other.place as other_place,
        other.population_start as other_start,
        other.population_end as other_end,
        greatest(abs(one.size_end - other.size_start), abs(other.size_end - one.size_start)) as misfit
    from outliers as one
    cross join unnest([-3, -2, -1, 1, 2, 3]) as steps (step)
    inner join outliers as other
        on {{ same('one', 'other', 'study start_year') }} and one.place_in_list + steps.step = other.place_in_list
    where misfit <= least(ln(1.2), one.change / 5, other.change / 5)
)

select
    study,
    start_year,
    end_year,
    area,
    'swapped_codes' as kind,
    place || ' goes from ' || {{ people('population_start') }} || ' people in ' || start_year || ' to '
    || {{ people('population_end') }} || ' in ' || end_year || ', and ' || other_place || ' from '
    || {{ people('other_start') }} || ' to ' || {{ people('other_end') }}
    || ', as if each had taken the other''s code or name. The estimates count that as migration. Compare the names in '
    || 'your two sources. If they were swapped, add rows of weight 1 to ' || {{ seed_file('study', "'boundaries'") }}
    || ' for ' || end_year || ' and any later census: area ' || area || ' to region ' || other_area || ', and area '
    || other_area || ' to region ' || area || '.' as message,
    abs(population_end - other_end) as persons
from pairs
qualify row_number() over (partition by study, start_year, area order by misfit, other_area) = 1
