-- depends_on: {{ ref('input_problems') }}

select
    study,
    table_name,
    start_year,
    end_year,
    area,
    area_name,
    in_migrants,
    out_migrants,
    in_migrants - out_migrants as net_migration,
    in_migrants + out_migrants as turnover,
    100 * net_migration / nullif(turnover, 0) as effectiveness,
    case when turnover is null then 'a count is unknown' when turnover = 0 then 'nobody came or left' end as note
from {{ ref('area_turnover') }}
