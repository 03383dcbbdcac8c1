-- The counted cells: as printed, after `replace` (which is what totals are checked against), and
-- after every correction.

with

counts as (select * from {{ ref('printed_counts') }}),

corrections as (select * from {{ ref('cell_corrections') }}),

totals as (select * from {{ ref('printed_totals') }})

select
    counts.study,
    counts.table_name,
    counts.file,
    counts.line,
    counts.year,
    counts.area,
    counts.birthplace,
    counts.subgroup,
    counts.sex,
    counts.age,
    counts.age_from,
    counts.age_to,
    counts.source,
    corrections.reason,
    counts.persons as printed,
    coalesce(corrections.replacement, counts.persons) as replaced,
    coalesce(corrections.replacement, counts.persons) * coalesce(corrections.factor, 1)
    + coalesce(corrections.added, 0) as persons
from counts
left join corrections on {{ same('counts', 'corrections', 'line study table_name') }}
anti join totals on {{ same('counts', 'totals', 'line study table_name') }}
