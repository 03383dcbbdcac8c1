-- Hinde's life table, from deaths and mean population by age, for one birth a year.

{% set table = 'partition by study, start_year, area, subgroup, sex' %}

with

rates as (
    select
        *,
        {{ age_label('age_from', 'age_to') }} as age,
        age_to + 1 - age_from as width,
        deaths / nullif(exposure, 0) as death_rate,
        case when age_to is null then 1 else 2 * width * death_rate / (2 + width * death_rate) end as death_probability,
        case
            when exposure is null then 'the deaths by age have no mean_population by age beside them: add it'
            when exposure = 0 then 'nobody lives at ages ' || age || ': pool them with the next group'
            when death_probability > 1
                then
                    'at ages ' || age || ' the probability of dying is ' || round(death_probability, 3)
                    || ', outside 0 to 1: check the deaths and the population, or use narrower age groups'
            when age_to is null and deaths = 0 then 'nobody dies at ages ' || age || ': begin the open group earlier'
        end as fault
    from {{ ref('death_rates') }}
),

survivors as (
    select
        *,
        arg_min(fault, case when fault is not null then age_from end) over ({{ table }}) as note,
        case
            when note is null
                then coalesce(product(1 - death_probability) over (
                        {{ table }} order by age_from rows between unbounded preceding and 1 preceding
                    ), 1)
        end as survivors,
        case
            when age_to is null then survivors / nullif(death_rate, 0)
            else width * survivors * (1 - death_probability / 2)
        end as years_lived
    from rates
)

select
    study,
    start_year,
    end_year,
    area,
    subgroup,
    sex,
    age,
    age_from,
    age_to,
    case when not is_rate then exposure / (end_year - start_year) end as mean_population,
    case when not is_rate then deaths end as deaths,
    death_rate,
    case when fault is null then death_probability end as death_probability,
    survivors,
    years_lived,
    sum(years_lived) over ({{ table }} order by age_from desc) / nullif(survivors, 0) as life_expectancy,
    note
from survivors
