-- depends_on: {{ ref('input_problems') }}

select
    study,
    start_year,
    end_year,
    birthplace,
    subgroup,
    sex,
    is_foreign_born,
    population_start,
    population_end,
    surviving_births,
    surviving_immigrants,
    own_ratio,
    survival_ratio,
    note
from {{ ref('survival_by_birthplace') }}
