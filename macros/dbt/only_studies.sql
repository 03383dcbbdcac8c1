{#- DuckDB inlines a view wherever it is named, and plans all of it for every query. These macros
    look at the tables already built so as to leave out what no study needs. They only save time: a
    query must be right without them, as it is in a unit test, whose inputs have no schema. -#}

{#- A filter that names the studies with a row in `model`. DuckDB pushes a literal list through the
    views below, as it can't a join, so other studies' counts are never read. -#}
{% macro only_studies(model, condition='true', column='study') -%}
    {%- set found = intercensal.built_values(model, 'study', condition) -%}
    {%- if found is none -%}
        {{ return('true') }}
    {%- endif -%}
    {%- set studies = [] -%}
    {%- for study in found -%}
        {%- do studies.append(intercensal.sql_text(study)) -%}
    {%- endfor -%}
    {{ return(column ~ ' in (' ~ studies | join(', ') ~ ')' if studies else 'false') }}
{%- endmacro %}

{#- Whether `model` may have such a row. It doesn't ask whose, so that a recorded build holds for any. -#}
{% macro any_study(model, condition='true') -%}
    {{ return(intercensal.built_values(model, 'true', condition) != []) }}
{%- endmacro %}

{#- The relations that the methods in use name in a role such as `ratios`, as {relation: [methods]}. -#}
{% macro models_in_use(role, always=none) %}
    {% set in_use = intercensal.built_values(
        ref('method_choices'), 'method', 'reason is null and (is_chosen or not is_for_children)'
    ) %}
    {% set relations = {} %}
    {% for model, names in intercensal.method_models(role).items() %}
        {% set relation = ref(model) %}
        {% if in_use is none or always in names or names | select('in', in_use) | list %}
            {% do relations.update({relation | string: names}) %}
        {% endif %}
    {% endfor %}
    {{ return(relations) }}
{% endmacro %}

{#- The distinct values of a column of a model; none if it isn't there to be read. -#}
{% macro built_values(model, column, condition) %}
    {% if not execute or not model.schema or load_relation(model.include(database=true)) is none %}
        {{ return(none) }}
    {% endif %}
    {% set query = 'select distinct ' ~ column ~ ' from ' ~ model ~ ' where ' ~ condition ~ ' order by all' %}
    {{ return(run_query(query).columns[0].values() | list) }}
{% endmacro %}
