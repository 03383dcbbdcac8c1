{#- Smoothers of five-year age groups, as in the US Census Bureau's spreadsheet AGESMTH. -#}

{#- The columns that name one list of ages, which is smoothed by itself. -#}
{% macro smoothing_series() %}
    {{ return('study table_name is_population year area is_reference birthplace subgroup sex') }}
{% endmacro %}

{#- The next three give the older half of a ten-year group, from its `total` and those of the decades
    on either side. Each is null without the neighbours that it needs. -#}
{% macro carrier_farrag(younger, total, older) -%}
    case when {{ younger }} > 0 and {{ older }} > 0 then {{ total }} / (1 + pow({{ younger }} / {{ older }}, 0.25)) end
{%- endmacro %}

{% macro karup_king_newton(younger, total, older) -%}
    {{ total }} / 2 - ({{ younger }} - {{ older }}) / 16
{%- endmacro %}

{#- The first and the last decade take both neighbours from one side. -#}
{% macro arriaga(second_younger, younger, total, older, second_older) -%}
    coalesce(
        (11 * {{ total }} + 2 * {{ older }} - {{ younger }}) / 24,
        (8 * {{ total }} + 5 * {{ older }} - {{ second_older }}) / 24,
        {{ total }} - (8 * {{ total }} + 5 * {{ younger }} - {{ second_younger }}) / 24
    )
{%- endmacro %}

{#- A five-year group, from itself and the two on either side in `window`. -#}
{% macro united_nations(group, window) -%}
    (
        10 * {{ group }}
        + 4 * (lag({{ group }}) over {{ window }} + lead({{ group }}) over {{ window }})
        - (lag({{ group }}, 2) over {{ window }} + lead({{ group }}, 2) over {{ window }})
    ) / 16
{%- endmacro %}

{#- What the estimates of a study that smooths say of it. -#}
{% macro smoothing_note(settings, cohorts) -%}
    case when {{ cohorts }}.age_from is not null then 'ages smoothed by ' || nullif({{ settings }}.smoothing, 'none') end
{%- endmacro %}
