{#- A sum that is unknown if any of its parts is. -#}
{% macro whole_sum(part) -%}
    case when count({{ part }}) = count(*) then sum({{ part }}) end
{%- endmacro %}

{#- The note on a sum of streams: why a part is unknown, or else each thing said of its parts. -#}
{% macro leading_note(part) -%}
    coalesce(
        min(note) filter (where {{ part }} is null),
        string_agg(distinct note, '; ' order by note)
    )
{%- endmacro %}
