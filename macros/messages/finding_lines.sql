{#- How a build words what it found. Each query reads one mart and gives its lines as `text`, the
    most pressing first. `intercensal build` renders this file too, so it calls no other macro. -#}

{#- `turn` lets the columns take turns, so that one slip repeated down a file doesn't hide others. -#}
{% macro problem_lines(input_problems) %}
    select
        concat_ws(
            ', ', coalesce(file, study), 'line ' || line, 'column ' || column_name,
            'value ''' || left(value, 200) || ''''
        ) || ': ' || problem as text,
        count(*) over () as lines,
        study,
        file,
        row_number() over (partition by file, column_name order by position) as turn,
        position
    from {{ input_problems }}
    order by position
{% endmacro %}

{% macro suspect_lines(suspect_cells) %}
    select
        concat(
            file, ', line ', line, ' (',
            concat_ws(
                ', ', year, area, 'born in ' || nullif(birthplace, 'all'), nullif(subgroup, 'all'),
                nullif(sex, 'all'), 'age ' || nullif(age, 'all')
            ),
            '): ',
            concat_ws(', ', 'printed ' || printf('%.12g', printed), 'suggested ' || printf('%.12g', suggested)),
            ': ', note
        ) as text,
        count(*) over () as lines
    from {{ suspect_cells }}
    order by is_decided desc, file, line
{% endmacro %}

{#- The kinds take turns, for the same reason. -#}
{% macro warning_lines(warnings) %}
    select
        concat_ws(', ', study, nullif(concat_ws('-', start_year, nullif(end_year, start_year)), ''), nullif(area, 'all'))
        || ': ' || message as text,
        count(*) over () as lines
    from {{ warnings }}
    order by row_number() over (partition by kind order by position), position
{% endmacro %}
