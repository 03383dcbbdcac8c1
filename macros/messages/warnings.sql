{#- A count in a message: 14,250. -#}
{% macro people(persons) -%}
    format('{:,}', cast(round({{ persons }}) as hugeint))
{%- endmacro %}

{#- True where two counts differ by more than five standard errors, which chance all but never gives. -#}
{% macro beyond_chance(one, other, spread=1) -%}
    abs({{ one }} - {{ other }}) > 5 * {{ spread }} * sqrt(greatest({{ one }} + {{ other }}, 0))
{%- endmacro %}

{#- How many times the standard error such differences really spread over the rows of a group, by their
    median absolute deviation. Under twenty rows can't tell. -#}
{% macro times_chance(one, other) -%}
    case
        when count(*) < 20 then 1
        else greatest(1.4826 * mad(({{ one }} - {{ other }}) / sqrt(greatest({{ one }} + {{ other }}, 1))), 1)
    end
{%- endmacro %}

{#- A `qualify` condition on findings with the columns `area` and `areas`, the number in the study. A fault
    of the whole census is told once, in the row of the area `all`, and not again for each area. -#}
{% macro told_once(finding) -%}
    case
        when area = 'all' then areas > 1
        else not (
            areas > 1
            and bool_or(area = 'all') over (partition by {{ finding }})
            and count(*) over (partition by {{ finding }}) - 1 > least(areas / 2, 10)
        )
    end
{%- endmacro %}
