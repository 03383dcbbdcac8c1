{#- An open age group, such as 85+, has no `age_to`. To be compared, it ends at an age that nobody reaches. -#}
{% macro upper_age(age_to) -%}
    coalesce({{ age_to }}, 999)
{%- endmacro %}

{#- The reverse of `upper_age`. -#}
{% macro open_if_endless(upper_age) -%}
    nullif({{ upper_age }}, 999)
{%- endmacro %}
