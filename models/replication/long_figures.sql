-- Our figures in long form. A source that no study asks for is not read at all.

{% set requests = ref('published_requests') %}
{% set sources = figure_sources() %}

{% for source in sources %}
    {% set model = ref(source.model) %}
    {% set studies = only_studies(requests, 'measure in (' ~ measure_names([source]) ~ ')') %}
    {% if loop.first or studies != 'false' %}
        {{ 'union all' if not loop.first }}
        {{ source_figures(source, model, studies) }}
    {% endif %}
{% endfor %}
