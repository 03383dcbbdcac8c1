-- Each printed total of `moves` with each cell that it covers.

{% set dimensions = ['move_type', 'origin', 'area', 'birthplace', 'subgroup', 'sex', 'age'] %}

with

printed as not materialized (select * from {{ ref('corrected_moves') }}),

-- Each cell is tried against the few kinds of total, not against every total.
kinds as (
    select distinct
        study,
        start_year,
        end_year,
        {% for dimension in dimensions %}
            {{ dimension }} = 'total' as sums_{{ dimension }},
        {% endfor %}
        tabulation
    from printed
    where is_total
)

select
    totals.study,
    totals.table_name,
    totals.line as total_line,
    cells.line as cell_line,
    cells.persons
from printed as cells
inner join kinds on {{ same('cells', 'kinds', 'study start_year end_year tabulation') }}
inner join printed as totals
    on
        {{ same('cells', 'totals', 'study start_year end_year tabulation') }}
        {% for dimension in dimensions %}
            and totals.{{ dimension }}
            = case when kinds.sums_{{ dimension }} then 'total' else cells.{{ dimension }} end
        {% endfor %}
where not cells.is_total
