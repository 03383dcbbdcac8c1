-- depends_on: {{ ref('input_problems') }}

select
    study,
    table_name,
    year,
    area,
    birthplace,
    origin,
    move_type,
    subgroup,
    sex,
    age,
    printed,
    summed,
    difference,
    status,
    case status
        when 'accepted' then accepted_because
        when 'uncheckable' then 'no cells make up exactly this total'
    end as note,
    file,
    line
from {{ ref('audit_results') }}
