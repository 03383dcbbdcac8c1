-- depends_on: {{ ref('input_problems') }}

select
    study,
    year,
    sex,
    age,
    age_from,
    age_to,
    counted,
    smoothed,
    note
from {{ ref('census_profiles') }}
