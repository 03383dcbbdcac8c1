{#- The columns name one row each. Equal keys always meet, so no repeat can pass. On millions of rows
    both ways are several times quicker than grouping the key's text: the lines of a file set one bit
    each, 64 to a group, and any other key is stood for by two hashes. -#}
{% test grain(model, columns) %}
select count(*) as copies
from {{ model }}
{% if columns[-1] == 'line' %}
group by {{ columns[:-1] | join(', ') }}, line >> 6
having count(*) > coalesce(bit_count(bit_or(1::ubigint << (line & 63)::ubigint)), 1)
{% else %}
group by hash({{ columns | join(', ') }}), hash({{ columns | reverse | join(', ') }}, 1)
having count(*) > 1
{% endif %}
{% endtest %}
