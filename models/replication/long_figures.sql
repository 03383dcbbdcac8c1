-- Our figures in long form. The table starts empty, and add_figures() fills it a source at a time:
-- DuckDB takes three times as long to plan one union of them all.

-- depends_on: {% for source in figure_sources() %}{{ ref(source.model) }} {% endfor %}{{ ref('published_requests') }}

select
    {% for column, type in figure_dimensions().items() %}
        cast(null as {{ type }}) as {{ column }},
    {% endfor %}
    cast(null as varchar) as measure,
    cast(null as varchar) as kind,
    cast(null as double) as numerator,
    cast(null as double) as denominator
where false
