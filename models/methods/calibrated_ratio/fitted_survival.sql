-- Survival for a nation that has a total of net migration and no death rates. The total says how
-- many died, and the oldest closed cohorts say how much of that was old age. Those two facts fix the
-- two parts of Siler's hazard. What the curve leaves over by age may then be migration.

{% set series = 'study, start_year, subgroup, sex' %}

with

schedules as (select * from {{ ref('cohort_schedules') }}),

scheduled as (select * from {{ ref('scheduled_migration') }}),

cohorts as (
    select
        schedules.*,
        scheduled.net_migration + population_base - population_end as deaths,
        {{ ratio_for_deaths('population_base', 'population_end', 'deaths') }} as closed_ratio,
        case when closed_ratio > 0 then -ln(closed_ratio) end as hazard,
        -- The curve holds to about 85.
        max(case when age_to < 85 and hazard is not null then age_to + 1 end)
            over (partition by schedules.study, schedules.start_year, schedules.subgroup, schedules.sex) as last_age
    from schedules
    inner join scheduled on {{ same('schedules', 'scheduled', 'study start_year subgroup sex age') }}
),

equations as (
    select
        {{ series }},
        {% for part, column in [('seen', 'hazard'), ('early', 'early_hazard'), ('ageing', 'ageing_hazard')] %}
            sum(mean_population * {{ column }}) as all_{{ part }},
            sum(mean_population * {{ column }}) filter (where age_to >= last_age - 10) as old_{{ part }},
        {% endfor %}
        all_early * old_ageing - all_ageing * old_early as determinant
    from cohorts
    where age_to < last_age and last_age >= 65 and hazard is not null
    group by {{ series }}
),

levels as (
    select
        {{ series }},
        greatest((all_seen * old_ageing - all_ageing * old_seen) / determinant, 0) as early_level,
        (old_seen - early_level * old_early) / old_ageing as ageing_level
    from equations
    where determinant > 0
)

select
    cohorts.study,
    cohorts.start_year,
    cohorts.subgroup,
    cohorts.sex,
    cohorts.age,
    case
        when cohorts.age_to < cohorts.last_age
            then exp(-levels.early_level * cohorts.early_hazard - levels.ageing_level * cohorts.ageing_hazard)
        when cohorts.hazard > 0 then cohorts.closed_ratio
    end as survival_ratio
from cohorts
inner join levels on {{ same('cohorts', 'levels', series | replace(',', '')) }}
where levels.ageing_level > 0 and cohorts.age_from is not null
