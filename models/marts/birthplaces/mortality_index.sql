-- depends_on: {{ ref('input_problems') }}

select
    study,
    start_year,
    end_year,
    birthplace,
    population_start,
    population_end,
    surviving_births,
    survival_ratio,
    survival_relative,
    age_expected_ratio,
    age_relative,
    mortality_index,
    is_impossible,
    note
from {{ ref('relative_mortality') }}
