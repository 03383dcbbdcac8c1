{#- What stops a file from being read at all, as (column, value, problem). -#}
{% macro header_problems(header, table, columns) %}
    {% set known = columns | map(attribute='name') | list %}
    {% set required = columns | rejectattr('optional') | map(attribute='name') | list %}
    {% if header.text is none %}
        {{ return([(none, none, 'The file is empty. Delete it, or start it with the header ' ~ required | join(',') ~ '.')]) }}
    {% endif %}

    {% set shown = header.text.split('\n')[0].replace('\x00', '')[:200] %}
    {% set to_import = ', or run `intercensal import` on it.' %}
    {% if '\x00' in header.text %}
        {{ return([(none, shown, 'The file is not UTF-8 text. Save it as CSV in UTF-8' ~ to_import)]) }}
    {% endif %}
    {% if not header.names | select('in', known) | list %}
        {% for mark, name in {';': 'semicolons', '\t': 'tabs', '|': 'bars'}.items() if mark in header.text %}
            {{ return([(none, shown, 'The columns are separated by ' ~ name ~ '. Save the file with commas' ~ to_import)]) }}
        {% endfor %}
        {{ return([(none, shown, 'The first row is not a header. Start the file with the names of its columns, such as ' ~ required | join(',') ~ to_import)]) }}
    {% endif %}
    {% if not header.is_sound %}
        {{ return([(none, shown, 'A quote in the header opens a name and does not close at its end. Close it.')]) }}
    {% endif %}

    {% set problems = [] %}
    {% for name in header.names | unique if name %}
        {% if name not in known %}
            {% do problems.append((name, none, 'The table ' ~ table ~ ' has no such column. Rename or remove it: the columns are ' ~ known | join(', ') ~ '.')) %}
        {% elif header.names.count(name) > 1 %}
            {% do problems.append((name, none, 'The header has this column more than once. Keep one.')) %}
        {% endif %}
    {% endfor %}
    {% for name in required if name not in header.names %}
        {% do problems.append((name, none, 'The table ' ~ table ~ ' needs this column, and the header lacks it. Add it.')) %}
    {% endfor %}
    {{ return(problems) }}
{% endmacro %}
