-- The single slips, and those that share a total: two in one row, each the only suspect of its
-- column, whose columns' differences add up to the row's in one way alone.

with

single_slips as (select * from {{ ref('audit_single_slips') }}),

crossing as (select * from {{ ref('audit_crossing_totals') }}),

open_cells as (
    select
        *,
        count(*) over (partition by study, table_name, total_line) as open_in_total
    from ({{ after_mending('single_slips') }})
    where is_open and not has_rivals
),

parts as (
    select distinct on (whole.study, whole.table_name, whole.total_line, whole.cell_line)
        whole.study,
        whole.table_name,
        whole.total_line,
        whole.cell_line,
        whole.left_over,
        whole.allowed,
        alone.left_over as change
    from open_cells as whole
    inner join open_cells as alone on {{ same('whole', 'alone', 'study table_name cell_line') }}
    inner join crossing
        on {{ same('whole', 'crossing', 'study table_name total_line') }} and alone.total_line = crossing.other_line
    where alone.open_in_total = 1 and alone.persons + alone.left_over >= 0
    order by alone.total_line
),

numbered as (
    select
        *,
        row_number() over (partition by study, table_name, total_line order by cell_line) - 1 as bit,
        count(*) over (partition by study, table_name, total_line) as bits
    from parts
    -- Among more than eight, some would add up by chance.
    qualify bits <= 8
),

-- Each number from 1 to 255 picks, by its bits, some of a total's suspects.
choices as (
    select
        numbered.*,
        picks.pick
    from numbered
    inner join
        range(1, 256) as picks (pick)
        on picks.pick < (1 << numbered.bits) and (picks.pick >> numbered.bit) & 1 = 1
    qualify
        abs(
            sum(numbered.change)
                over (partition by numbered.study, numbered.table_name, numbered.total_line, picks.pick)
            - numbered.left_over
        )
        <= 2 * numbered.allowed
),

decided as (
    select * from choices
    qualify count(distinct pick) over (partition by study, table_name, total_line) = 1
)

select * from single_slips
union all
select
    study,
    table_name,
    cell_line,
    min(change) as change,
    1 as rivals
from decided
group by all
having min(change) = max(change)
