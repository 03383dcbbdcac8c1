-- The large files of counts whose every cell is written just as it is read, as `import` writes them.
-- They need no typed copy, which would take as long to store as the file did.

with

read_labels as (select * from {{ ref('read_labels') }}),

files as (
    {% for table in count_tables() %}
        select
            study,
            '{{ table }}' as table_name,
            count(*) as cells,
            bool_and(coalesce({{ is_plain_number('persons', 'count') }}, persons = 'unknown'))
            {% for column in input_columns(table) if not column.optional %}
                and count("{{ column.name }}") = count(*)
            {% endfor %}
                as is_plain
        from ({{ seed_rows(table) }})
        group by study
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    study,
    table_name
from files
anti join read_labels on files.study = read_labels.study and coalesce(read_labels.label != read_labels.typed, true)
where files.is_plain and files.cells >= 100000
