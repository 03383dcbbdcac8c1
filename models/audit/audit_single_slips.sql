-- Cells at which two totals cross that fail by the same amount, as Sutch et al. (1970, Appendix A)
-- found theirs. `rivals` counts the cells that would mend the same total equally well.

with

crossing as (select * from {{ ref('audit_crossing_totals') }}),

suspects as (
    select * from {{ ref('audit_failing_cells') }}
    where not is_vouched_for
),

-- Suppose that a cell is out by what one of its totals is out by: which of its totals agree?
suppositions as (
    select
        supposed.study,
        supposed.table_name,
        supposed.cell_line,
        supposed.total_line,
        supposed.difference as change,
        list(agreeing.total_line) as total_lines,
        count(*) as support
    from suspects as supposed
    inner join suspects as agreeing on {{ same('supposed', 'agreeing', 'study table_name cell_line') }}
    left join crossing
        on {{ same('supposed', 'crossing', 'study table_name total_line') }}
            and agreeing.total_line = crossing.other_line
    where
        abs(supposed.difference - agreeing.difference) <= 2 * supposed.allowed
        and supposed.persons + supposed.difference >= 0
    group by all
    having count(crossing.other_line) > 0
),

best as (
    select * from suppositions
    qualify row_number() over (partition by study, table_name, cell_line order by support desc, total_line asc) = 1
),

claims as (
    select
        * exclude (total_line, total_lines),
        unnest(total_lines) as total_line
    from best
),

contests as (
    select
        *,
        max(support) over (partition by study, table_name, total_line) as best_support
    from claims
),

-- A cell falls if another explains one of its totals, and more totals besides.
standing as (
    select * from contests
    qualify bool_and(support = best_support) over (partition by study, table_name, cell_line)
),

counted as (
    select
        *,
        count(*) over (partition by study, table_name, total_line) as rivals
    from standing
)

select
    study,
    table_name,
    cell_line,
    change,
    max(rivals) as rivals
from counted
group by all
