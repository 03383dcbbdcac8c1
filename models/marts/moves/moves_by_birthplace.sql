-- depends_on: {{ ref('input_problems') }}

select
    study,
    start_year,
    end_year,
    birthplace,
    area,
    area_name,
    subgroup,
    sex,
    age,
    age_from,
    age_to,
    is_in_born,
    arrivals,
    departures,
    net_migration,
    note
from {{ ref('net_moves_by_birthplace') }}
