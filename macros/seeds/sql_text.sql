{#- A string literal that stays text, whatever it holds. -#}
{% macro sql_text(text) %}
    {{ return('null' if text is none else "'" ~ (text | string | replace("'", "''")) ~ "'") }}
{% endmacro %}
