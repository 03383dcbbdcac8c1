{#- The note on a place that takes the survival ratio of another's natives; null if it has its own. -#}
{% macro borrowed_ratio(ratio_of, place) -%}
    case
        when {{ ratio_of }} = {{ place }} then null
        when {{ ratio_of }} = 'all' then 'a ratio is borrowed from all natives combined'
        else 'a ratio is borrowed from all those born in ' || {{ ratio_of }}
    end
{%- endmacro %}
