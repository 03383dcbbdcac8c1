-- depends_on: {{ ref('input_problems') }}

with

correction_matches as (select * from {{ ref('correction_matches') }}),

corrections as (select * from {{ ref('typed_corrections') }}),

matches as (
    select
        study,
        correction_line as line,
        count(*) as rows_matched
    from correction_matches
    group by all
)

select
    corrections.study,
    corrections.line,
    corrections.table as table_name,
    corrections.year,
    corrections.area,
    corrections.birthplace,
    corrections.origin,
    corrections.move_type,
    corrections.subgroup,
    corrections.sex,
    corrections.age,
    corrections.operation,
    corrections.printed,
    corrections.value,
    coalesce(matches.rows_matched, 0) as rows_matched,
    corrections.reason,
    corrections.source
from corrections
left join matches on {{ same('corrections', 'matches', 'study line') }}
