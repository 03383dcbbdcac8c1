-- depends_on: {{ ref('input_problems') }}

select
    study,
    table_name,
    year,
    area,
    birthplace,
    subgroup,
    sex,
    age,
    age_from,
    age_to,
    printed,
    persons as corrected,
    reason,
    file,
    line,
    source
from {{ ref('corrected_cells') }}
