{#- The last lines of `dbt build`: what the user must mend, or should know. Only models that this
    run built are read, so that nothing stale is printed. -#}
{% macro print_findings() %}
    {% if execute %}
        {% set built = {} %}
        {% for result in results if result.node.package_name == 'intercensal' and result.status == 'success' %}
            {% do built.update({result.node.name: result.node.relation_name}) %}
        {% endfor %}

        {% if 'input_problems' in built %}
            {% do intercensal.print_rows('Problems in the inputs', 'input_problems', "
                select concat(
                    file, ', line ' || line, ', column ' || column_name, ', value \"' || left(value, 80) || '\"', ': ', problem
                ), count(*) over ()
                from " ~ built.input_problems ~ " order by position") %}
        {% endif %}
        {% if 'suspect_cells' in built %}
            {% do intercensal.print_rows('Totals that do not add up (see total_checks). Suspects', 'suspect_cells', "
                select concat(
                    file, ', line ', line, ' (', " ~ intercensal.series_label('suspects') ~ ", ', age ' || nullif(age, 'all'),
                    '): printed ', " ~ intercensal.number_label('printed') ~ ",
                    ', suggested ' || " ~ intercensal.number_label('suggested') ~ ", ': ', note
                ), count(*) over ()
                from " ~ built.suspect_cells ~ " as suspects order by is_decided desc, file, line") %}
        {% endif %}
        {% if 'studies' in built %}
            {% do intercensal.print_rows('Studies without estimates', 'studies', "
                select study || ': ' || note, count(*) over ()
                from " ~ built.studies ~ " where note is not null order by study") %}
        {% endif %}
    {% endif %}
{% endmacro %}

{#- The query gives a line of text and the number of lines. -#}
{% macro print_rows(heading, mart, query) %}
    {% set rows = run_query(query ~ ' limit 20').rows %}
    {% if rows %}
        {% set lines = [heading ~ ':'] %}
        {% for row in rows %}
            {% do lines.append('  ' ~ row[0]) %}
        {% endfor %}
        {% if rows[0][1] > rows | length %}
            {% do lines.append('  ... and ' ~ (rows[0][1] - rows | length) ~ ' more in the table ' ~ mart) %}
        {% endif %}
        {% do log(lines | join('\n'), info=true) %}
    {% endif %}
{% endmacro %}
