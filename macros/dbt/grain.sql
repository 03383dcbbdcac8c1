{#- The columns name one row each. Grouping millions of keys is slow, but they come in blocks, of an area
    or of 64 lines, and most blocks repeat one pattern. So one block of each pattern is searched. -#}
{% test grain(model, columns) %}
{% if columns[-1] == 'line' %}
    {% set block, rest = columns[:-1] + ['line // 64'], ['line % 64'] %}
{% else %}
    {% set cut = columns.index('area') + 1 if 'area' in columns else 1 %}
    {% set block, rest = columns[:cut], columns[cut:] or ['0'] %}
{% endif %}
with
keys as materialized (
    select hash({{ block | join(', ') }}) as block, hash({{ rest | join(', ') }}) as rest from {{ model }}
),
patterns as (select block, sum(rest) as pattern, count(*) as size from keys group by block),
examples as (select min(block) as block from patterns group by pattern, size)
select count(*) as copies
from keys semi join examples using (block)
group by block, rest
having count(*) > 1
{% endtest %}
