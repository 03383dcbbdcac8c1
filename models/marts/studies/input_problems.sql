select
    row_number() over (order by step, study, file, line, column_name, value, problem) as position,
    study,
    file,
    cast(line as bigint) as line,
    column_name,
    value,
    problem
from {{ ref('all_problems') }}
order by position
