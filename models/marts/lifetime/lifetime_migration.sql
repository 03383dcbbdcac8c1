-- depends_on: {{ ref('input_problems') }}

select
    study,
    year,
    area,
    subgroup,
    sex,
    in_migrants,
    out_migrants,
    in_migrants - out_migrants as net_migration,
    area_name,
    residents,
    born_abroad,
    note
from {{ ref('lifetime_balances') }}
