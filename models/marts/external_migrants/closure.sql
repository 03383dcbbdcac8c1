-- depends_on: {{ ref('input_problems') }}

select
    study,
    start_year,
    end_year,
    subgroup,
    sex,
    age,
    age_from,
    age_to,
    population_base as population_start,
    population_end,
    gross_immigrants,
    immigrant_deaths,
    surviving_immigrants,
    gross_emigrants,
    surviving_emigrants,
    population_base - gross_emigrants as closed_start,
    population_end - surviving_immigrants + surviving_emigrants as closed_end,
    iterations,
    last_change,
    has_converged,
    case
        when gross_immigrants > 0 and iterations = 0
            then 'the cohort has no survival ratio, so no deaths of immigrants are allowed for'
        when immigrant_deaths < 0
            then 'the ratio is above 1: immigrants share the cohort''s better coverage, which outweighs their deaths'
    end as note
from {{ ref('cohort_closure') }}
