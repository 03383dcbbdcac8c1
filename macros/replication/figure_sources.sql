{#- Where each measure of `published` is computed. A source names a `model`, the `dimensions` that it
    has (or `columns` that give them), an optional `where`, and its measures: `sums`, `ratios` of two
    sums, and `values`, which are never pooled. -#}
{% macro figure_sources() %}
    {% set sources = [] %}
    {% for group in [
        intercensal.figures_estimates(), intercensal.figures_birthplace_index(),
        intercensal.figures_birthplace_ratio(), intercensal.figures_vital(),
    ] %}
        {% for source in fromyaml(group) %}
            {% set measures = [] %}
            {% for kind in ['sums', 'ratios', 'values'] %}
                {% for name, terms in source.get(kind, {}).items() %}
                    {% do measures.append({
                        'name': name,
                        'kind': kind,
                        'numerator': terms[0] if kind == 'ratios' else terms,
                        'denominator': terms[1] if kind == 'ratios' else 1,
                    }) %}
                {% endfor %}
            {% endfor %}
            {% do source.update({'measures': measures}) %}
            {% do sources.append(source) %}
        {% endfor %}
    {% endfor %}
    {{ return(sources) }}
{% endmacro %}

{#- The names of the measures of some sources, as SQL literals. -#}
{% macro measure_names(sources) -%}
    '{{ sources | map(attribute='measures') | sum(start=[]) | map(attribute='name') | join("', '") }}'
{%- endmacro %}
