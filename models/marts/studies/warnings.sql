-- depends_on: {{ ref('input_problems') }}

select
    study,
    start_year,
    end_year,
    area,
    kind,
    message,
    persons,
    row_number() over (order by -persons, study, start_year, end_year, kind, area, message) as position
from {{ ref('all_warnings') }}
order by position
