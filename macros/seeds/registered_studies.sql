{#- {study: [tables]} of the project being built. Jinja can't list files while dbt parses, hence a
    var. The shipped studies have their own, as a package's vars are its consumers' defaults. -#}
{% macro registered_studies() %}
    {% set studies = {} %}
    {% set listed = var('shipped_studies' if project_name == 'intercensal' else 'studies', {}) %}
    {% for study, tables in (listed or {}).items() %}
        {% do studies.update({study | string: (tables or []) | unique | list}) %}
    {% endfor %}
    {{ return(studies) }}
{% endmacro %}

{#- The registered seeds that staging can read, of one table or of all. -#}
{% macro registered_seeds(only=none) %}
    {% set seeds = [] %}
    {% set known = intercensal.input_tables() %}
    {% for study, tables in intercensal.registered_studies().items() %}
        {% for table in tables if table in known and only in (none, table) %}
            {% set name = study ~ '__' ~ table %}
            {% do seeds.append({
                'study': study,
                'file': 'seeds/' ~ study ~ '/' ~ name ~ '.csv',
                'relation': ref(project_name, name),
            }) %}
        {% endfor %}
    {% endfor %}
    {{ return(seeds if intercensal.has_loader() else []) }}
{% endmacro %}

{#- dbt lets only the root project replace the seed materialization. -#}
{% macro has_loader() %}
    {{ return('materialization_seed_duckdb' in context.get(project_name, {})) }}
{% endmacro %}
