-- Death rates by single age: log-linear between the middles of the groups, and carried on past the last.

with

death_rates as (select * from {{ ref('death_rates') }}),

knots as (
    select
        *,
        coalesce((age_from + age_to + 1) / 2, age_from + least(5, 0.5 * exposure / deaths)) as middle,
        ln(deaths / exposure) as log_rate
    from death_rates
    where deaths > 0 and exposure > 0
),

stretches as (
    select
        *,
        lead(middle) over by_age as next_middle,
        coalesce((lead(log_rate) over by_age - log_rate) / (next_middle - middle), 0.08) as slope,
        row_number() over by_age = 1 as is_first
    from knots
    window by_age as (partition by study, start_year, area, subgroup, sex order by age_from)
)

select
    study,
    start_year,
    end_year,
    area,
    subgroup,
    sex,
    ages.age,
    least(exp(log_rate + slope * (ages.age + 0.5 - middle)), 1) as death_rate
from stretches
cross join range(111) as ages (age)
where (is_first or ages.age + 0.5 >= middle) and coalesce(ages.age + 0.5 < next_middle, true)
