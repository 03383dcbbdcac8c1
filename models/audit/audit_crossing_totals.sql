-- Pairs of failing totals that cross: they share a cell, and neither lies within the other.
-- A row crosses a column, but not the grand total, so their failing together points to no cell.

with

audit_failing_cells as (select * from {{ ref('audit_failing_cells') }}),

cells as (
    select
        *,
        count(*) over (partition by study, table_name, total_line) as cells_in_total
    from audit_failing_cells
)

select
    one.study,
    one.table_name,
    one.total_line,
    other.total_line as other_line
from cells as one
inner join cells as other on {{ same('one', 'other', 'study table_name cell_line') }}
group by one.study, one.table_name, one.total_line, other.total_line
having count(*) < least(min(one.cells_in_total), min(other.cells_in_total))
