{#- CSV, split in SQL. read_csv alone gives no line numbers, refuses mixed line ends, and either
    stops at a ragged row or pads and cuts it in silence. -#}

{% macro csv_patterns() %}
    {% set quoted = '[ \\t]*"(?:[^"]|"")*"' %}
    {% set plain = '[ \\t]*(?:[^", \\t\\n][^,\\n]*)?' %}
    {% set sound = '(?:' ~ quoted ~ '[ \\t]*|' ~ plain ~ ')' %}
    {% set any = '(?:' ~ quoted ~ '[^,\\n]*|[^,\\n]*)' %}
    {% set simple = '(?:"[^"\\x1f]*"|[^",\\x1f]*)' %}
    {{ return({
        'cell': any,
        'record': any ~ '(?:,' ~ any ~ ')*\\n',
        'simple_record': simple ~ '(?:,' ~ simple ~ ')*',
        'sound_record': sound ~ '(?:,' ~ sound ~ ')*',
    }) }}
{% endmacro %}

{#- The list of a record's cells, unquoted. -#}
{% macro csv_cells(record) -%}
    case
        when not contains({{ record }}, '"') then string_split({{ record }}, ',')
        {#- Five times quicker than the general case, and R quotes every label: when quotes only
            wrap whole cells, the commas that part cells are those in every other piece. #}
        when regexp_full_match({{ record }}, '{{ intercensal.csv_patterns().simple_record }}')
            then string_split(
                array_to_string([
                    case when place % 2 = 1 then replace(piece, ',', chr(31)) else piece end
                    for piece, place in string_split({{ record }}, '"')
                ], ''),
                chr(31)
            )
        else [
            case
                when regexp_matches(cell, '^[ \t]*"') then replace(trim(cell, e' \t')[2:-2], '""', '"')
                else cell
            end
            for cell in regexp_extract_all(',' || {{ record }}, ',({{ intercensal.csv_patterns().cell }})', 1)
        ]
    end
{%- endmacro %}

{% macro is_sound(record) -%}
    case
        when contains({{ record }}, '"')
            then regexp_full_match({{ record }}, '{{ intercensal.csv_patterns().sound_record }}')
        else true
    end
{%- endmacro %}

{% macro is_filled(record) -%}
    {#- Most records begin with a digit or a letter, and are spared the search. #}
    case when ascii({{ record }}) between 48 and 122 then true else regexp_matches({{ record }}, '[^,"\s\x{a0}\x{feff}]') end
{%- endmacro %}

{#- The first record that holds anything: its line, its text and its columns' names. -#}
{% macro read_header(records) %}
    {% call statement('header', fetch_result=true, auto_begin=false) %}
        select rowid + 1, record, is_sound, to_json({{ intercensal.csv_cells('record') }})
        from {{ records }}
        where {{ intercensal.is_filled('record') }}
        limit 1
    {% endcall %}
    {% set found = load_result('header').data %}
    {% if not found %}
        {{ return({'line': 1, 'text': none, 'is_sound': true, 'names': []}) }}
    {% endif %}
    {% set line, text, is_sound, cells = found[0] %}
    {% set names = [] %}
    {% for cell in fromjson(cells) %}
        {% do names.append(cell.replace('\ufeff', '').lower().split() | join('_')) %}
    {% endfor %}
    {{ return({'line': line | int, 'text': text, 'is_sound': is_sound, 'names': names}) }}
{% endmacro %}
