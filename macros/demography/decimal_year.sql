{#- A date as a point in time: 1 January 2010 is 2010.0, and 2 July is 2010.5. -#}
{% macro decimal_year(date) -%}
    (year({{ date }}) + (dayofyear({{ date }}) - 1) / dayofyear(make_date(year({{ date }}), 12, 31)))
{%- endmacro %}
