{#- Names a relation without its catalog. DuckDB calls the catalog after the file, so a view that
    stored it would break in a renamed copy of the warehouse. Only this package's nodes use it. -#}
{% macro ref() %}
    {{ return(builtins.ref(*varargs, **kwargs).include(database=false)) }}
{% endmacro %}
