select
    family,
    sex,
    level,
    age,
    age_from,
    age_to,
    death_probability,
    survivors,
    years_lived,
    life_expectancy,
    five_year_ratio
from {{ ref('coale_demeny_tables') }}
