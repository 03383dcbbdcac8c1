-- Areas that shrink or grow by more than migration is likely to explain.

with

area_changes as (select * from {{ ref('area_changes') }}),

swaps as (select * from {{ ref('swapped_code_warnings') }}),

changes as (
    select
        *,
        population_end <= population_start / 4 as has_fallen,
        population_end >= population_start * pow(5, greatest(years / 20, 1)) as has_grown,
        case when has_fallen then end_year else start_year end as smaller_year,
        greatest(population_start, population_end) / nullif(least(population_start, population_end), 0) as factor
    from area_changes
    anti join swaps on {{ same('area_changes', 'swaps', 'study start_year area') }}
    where (has_fallen or (has_grown and not is_new)) and abs(population_end - population_start) >= 100
    qualify {{ told_once('area_changes.study, area_changes.start_year, has_fallen') }}
)

select
    study,
    start_year,
    end_year,
    area,
    'implausible_change' as kind,
    concat(
        place, ' has ', {{ people('population_start') }}, ' people in ', start_year, ' and ',
        {{ people('population_end') }}, ' in ', end_year,
        case
            when has_fallen then ', a fall of ' || {{ number_label('round(100 - 100 / factor, 1)') }} || '%'
            else ', ' || {{ number_label('round(factor, 1)') }} || ' times as many'
        end,
        '. The estimates count that as migration. Unless it was, check the rows of ',
        smaller_year, ' in ', counts_file, '. ',
        case
            when area = 'all'
                then
                    'If one census is in thousands, or is a sample without its weights, add a `scale` row to '
                    || '`corrections`. If the two cover different ground, give the rest the region `excluded` in '
                    || '`boundaries`.'
            when factor is null
                then
                    'If it wasn''t counted then, give it the region `excluded` in `boundaries`; if it was part of '
                    || 'another area, join the two there.'
            else
                'If that census counted only a part of it, add a `scale` row to `corrections`; if its territory '
                || 'changed, join it to its neighbours in `boundaries`.'
        end
    ) as message,
    abs(population_end - population_start) as persons
from changes
