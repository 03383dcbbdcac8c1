select
    ratio_set,
    start_year,
    end_year,
    subgroup,
    sex,
    age,
    age_from,
    age_to,
    births,
    printed,
    survival_ratio,
    note,
    source
from {{ ref('published_ratio_sets') }}
