{#- An unquoted 1,234 is two cells. That shows in a row's length, unless the row also leaves out its
    last cell: then 234 lands in a column of text, such as `source`, and the count reads as 1.
    Digits there may be a page as well. They pass as one if the same digits follow a figure that they
    can't be part of, or if most rows have digits there, and those repeat or can't all be parts. -#}
{% macro mark_split_numbers(relation, records, header, columns) %}
    {% set by_name = {} %}
    {% for column in columns %}{% do by_name.update({column.name: column}) %}{% endfor %}
    {% for name in header.names[:-1] %}
        {% set figure, text = by_name.get(name), by_name.get(header.names[loop.index]) %}
        {% set is_figure = figure and (figure.type in ['count', 'ratio', 'number'] or figure.name == 'value') %}
        {% if is_figure and text and text.type == 'text' and text.optional %}
            {{ intercensal.mark_split_number(relation, records, figure, text) }};
        {% endif %}
    {% endfor %}
{% endmacro %}

{% macro mark_split_number(relation, records, figure, text) %}
    {#- A ratio has no thousands, but may have a decimal comma. #}
    {% set whole = '\\d{1,3},\\d+' if figure.type == 'ratio' else '-?[1-9]\\d{0,2},\\d{3}(\\.\\d+)?' %}
    update {{ relation }} as seed
    set file_problem = [
        '{{ figure.name }}',
        split.joined,
        'This reads as ' || split.figure || ', with ' || split.digits || ' in the column {{ text.name }}. If it is one number, write it '
        || 'without the comma and give {{ text.name }} a cell, even an empty one. If not, put quotes round "' || split.digits || '".'
    ]
    from (
        with
        digits as (
            select
                line,
                "{{ figure.name }}" as figure,
                "{{ text.name }}" as digits,
                concat(trim(figure), ',', rtrim(digits)) as joined,
                regexp_full_match(joined, '{{ whole }}') as may_be_one
            from {{ relation }}
            where regexp_full_match("{{ text.name }}", '\d[\d.]*\s*') and file_problem is null
        ),
        habit as (
            select
                2 * count(*) > (select count(*) from {{ relation }})
                and (not bool_and(may_be_one) or 2 * count(distinct digits) <= count(*)) as is_paged
            from digits
        )
        select digits.*
        from digits
        inner join {{ records }} as records on digits.line = records.rowid + 1
        where
            may_be_one and contains(records.record, joined)
            and not (select is_paged from habit)
            and digits.digits not in (select pages.digits from digits as pages where not pages.may_be_one)
    ) as split
    where seed.line = split.line
{% endmacro %}
