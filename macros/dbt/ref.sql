{#- Only this package's nodes use this `ref`. It names the package, as dbt would otherwise prefer a
    user's model of the same name. And it leaves out the catalog, which DuckDB calls after the file,
    so that a view that stored it would break in a renamed copy of the warehouse. -#}
{% macro ref() %}
    {% set names = varargs if varargs | length > 1 else ('intercensal',) + varargs %}
    {#- dbt ties a test in YAML to its model without this macro. #}
    {% set is_tied = execute and model.get('test_metadata') %}
    {% if is_tied and ('model.' ~ project_name ~ '.' ~ names[1]) in model.depends_on.nodes and names[0] != project_name %}
        {{ exceptions.raise_compiler_error(
            'Your model ' ~ names[1] ~ ' has the name of one of the marts of intercensal. Rename it.'
        ) }}
    {% endif %}
    {{ return(builtins.ref(*names, **kwargs).include(database=false)) }}
{% endmacro %}
