{#- What tells one of our figures from another of its measure. -#}
{% macro figure_dimensions() %}
{{ return({
    'study': 'varchar', 'start_year': 'integer', 'end_year': 'integer', 'method': 'varchar', 'variant': 'varchar',
    'area': 'varchar', 'birthplace': 'varchar', 'origin': 'varchar', 'subgroup': 'varchar', 'sex': 'varchar',
    'age': 'varchar', 'age_from': 'integer', 'age_to': 'integer',
}) }}
{% endmacro %}

{#- Fills long_figures from each source that some study asks for. -#}
{% macro add_figures() %}
    {% for source in intercensal.figure_sources() if execute %}
        {% set asked = 'measure in (' ~ intercensal.measure_names([source]) ~ ')' %}
        {% set studies = intercensal.only_studies(intercensal.ref('published_requests'), asked) %}
        {% if studies != 'false' %}
            insert into {{ this }} by name {{ intercensal.source_figures(source, intercensal.ref(source.model), studies) }};
        {% endif %}
    {% endfor %}
{% endmacro %}

{#- One source's measures, a row each, for the studies that ask for any of them. -#}
{% macro source_figures(source, model, studies) -%}
    {%- set given = ['study'] + source.get('dimensions', []) -%}
    select
        {%- for column in given + (['age_from', 'age_to'] if 'age' in given else []) %}
        {{ column }},
        {%- endfor %}
        {%- for column, value in source.get('columns', {}).items() %}
        {{ value }} as {{ column }},
        {%- endfor %}
        unnest([{{ intercensal.measure_names([source]) }}]) as measure,
        unnest(['{{ source.measures | map(attribute='kind') | join("', '") }}']) as kind,
        {%- for term in ['numerator', 'denominator'] %}
        unnest([
            {%- for measure in source.measures %}cast({{ measure[term] }} as double){{ ', ' if not loop.last }}{% endfor -%}
        ]) as {{ term }}{{ ',' if not loop.last }}
        {%- endfor %}
    from {{ model }}
    where {{ studies }} and ({{ source.get('where', 'true') }})
{%- endmacro %}
