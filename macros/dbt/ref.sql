{#- Only this package's nodes use this `ref`. It names the package, as dbt would otherwise prefer a
    user's model of the same name. And it leaves out the catalog, which DuckDB calls after the file,
    so that a view that stored it would break in a renamed copy of the warehouse. -#}
{% macro ref() %}
    {% set names = varargs if varargs | length > 1 else ('intercensal',) + varargs %}
    {{ return(builtins.ref(*names, **kwargs).include(database=false)) }}
{% endmacro %}
