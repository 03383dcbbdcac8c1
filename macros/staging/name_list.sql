{#- `White; Free colored` as a list in lower case; null for a blank. -#}
{% macro name_list(text) -%}
    string_split(trim(regexp_replace(lower({{ intercensal.tidy(text) }}), ' ?;[ ;]*', ';', 'g'), ';'), ';')
{%- endmacro %}
