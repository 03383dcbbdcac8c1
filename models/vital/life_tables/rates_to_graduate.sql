-- The death rates of each sound life table. Where the deaths give age 0 apart and the population
-- doesn't, the youngest group is divided, as its rate alone can't tell how early its children die.

with

death_rates as (select * from {{ ref('death_rates') }}),

age_groups as (
    select
        *,
        case when age_to > 0 and exposure > 0 then
                {{ infant_exposure('exposure', 'infant_deaths', '(deaths - infant_deaths)', '(age_to + 1)') }}
        end as infant_exposure,
        coalesce(infant_exposure < exposure, false) as is_divided
    from death_rates
    where age_from <= {{ oldest_age() }}
    qualify count(fault) over (partition by study, start_year, area, subgroup, sex) = 0
),

parts as (
    select
        *,
        unnest(case when is_divided then ['infants', 'older'] else ['whole'] end) as part
    from age_groups
)

select
    study,
    start_year,
    end_year,
    area,
    subgroup,
    sex,
    parts.age_from as given_from,
    case part when 'older' then 1 else parts.age_from end as age_from,
    case part when 'infants' then 0 else age_to end as age_to,
    case part
        when 'infants' then infant_deaths / infant_exposure
        when 'older' then (deaths - infant_deaths) / (exposure - infant_exposure)
        else death_rate
    end as death_rate
from parts
