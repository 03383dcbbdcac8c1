{#- `population` and `birthplaces` as one list of rows, so that both take the same steps. -#}
{% macro typed_counts() -%}
    {%- for table in intercensal.count_tables() %}
    select
        study,
        '{{ table }}' as table_name,
        {{ intercensal.seed_file('study', "'" ~ table ~ "'") }} as file,
        line,
        year,
        area,
        {{ 'birthplace' if table == 'birthplaces' else "'all' as birthplace" }},
        coalesce(subgroup, 'all') as subgroup,
        coalesce(sex, 'all') as sex,
        coalesce(age, 'all') as age,
        age_from,
        age_to,
        persons,
        source
    from {{ intercensal.with_plain_files(table) }}
    {{ 'union all' if not loop.last }}
    {%- endfor %}
{%- endmacro %}

{#- A typed table, and the files that it leaves out because their cells need only a cast. -#}
{% macro with_plain_files(table) -%}
    {%- set studies = intercensal.plain_studies(table) -%}
    {%- set rows = intercensal.seed_rows(table, only=studies) -%}
    {%- if studies -%}
    (
        select * from {{ ref('typed_' ~ table) }}
        union all by name
        select
            * replace (
                try_cast(year as integer) as year,
                try_cast(persons as double) as persons,
                {{ intercensal.read_cell('source', 'text') }} as source
            ),
            try_cast(regexp_extract(age, '^[0-9]+') as integer) as age_from,
            try_cast(regexp_extract(age, '[0-9]+$') as integer) as age_to
        from ({{ rows }})
    )
    {%- else -%}
        {{ ref('typed_' ~ table) }}
    {%- endif -%}
{%- endmacro %}

{% macro plain_studies(table) %}
    {{ return(intercensal.built_values(ref('plain_files'), 'study', "table_name = '" ~ table ~ "'") or []) }}
{% endmacro %}
