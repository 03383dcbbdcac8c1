{#- The columns name one row each. Two hashes stand for the key, which on millions of rows is several
    times quicker than grouping its text. Equal keys always meet, so no repeat can pass. -#}
{% test grain(model, columns) %}
select count(*) as copies
from {{ model }}
group by hash({{ columns | join(', ') }}), hash({{ columns | reverse | join(', ') }}, 1)
having count(*) > 1
{% endtest %}
