-- depends_on: {{ ref('input_problems') }}

select
    study,
    start_year,
    end_year,
    area,
    area_name,
    subgroup,
    sex,
    in_migrants_start,
    in_migrants_end,
    out_migrants_start,
    out_migrants_end,
    survival_ratio,
    net_out_born,
    net_in_born,
    net_migration,
    note
from {{ ref('stock_changes') }}
