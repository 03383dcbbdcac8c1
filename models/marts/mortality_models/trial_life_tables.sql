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
    growth_percent,
    persons,
    share,
    middle_age,
    weighted_share,
    e10,
    note
from {{ ref('stable_life_tables') }}
