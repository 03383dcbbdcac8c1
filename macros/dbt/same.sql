{#- A join condition: the two sides agree in each of the columns. -#}
{% macro same(left, right, columns) -%}
    {%- for column in columns.split() -%}
        {{ ' and ' if not loop.first }}{{ left }}.{{ column }} = {{ right }}.{{ column }}
    {%- endfor -%}
{%- endmacro %}
