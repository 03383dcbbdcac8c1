{#- The materialization of a step that a large study should compute once: var `tables`. -#}
{% macro view_or_table() %}
    {{ return('table' if var('tables', false) else 'view') }}
{% endmacro %}
