{#- audit_failing_cells as it would be with the decided cells of `slips` mended: what is left of each
    total's difference, and which cells could still be wrong because all their totals still fail. -#}
{% macro after_mending(slips) -%}
    select
        *,
        not is_vouched_for and change is null
        and bool_and(abs(left_over) > allowed) over (partition by study, table_name, cell_line) as is_open,
        count(*) over (partition by study, table_name, cell_line) as totals_of_cell
    from (
        select
            cells.*,
            slips.change,
            cells.difference - coalesce(sum(case when slips.rivals = 1 then slips.change end) over total, 0) as left_over,
            coalesce(bool_or(slips.rivals > 1) over total, false) as has_rivals
        from {{ ref('audit_failing_cells') }} as cells
        left join {{ slips }} as slips on {{ intercensal.same('cells', 'slips', 'study table_name cell_line') }}
        window total as (partition by cells.study, cells.table_name, cells.total_line)
    )
{%- endmacro %}
