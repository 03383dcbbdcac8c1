{#- The decimal places of a weight as it was printed. -#}
{% macro decimal_places(weight) -%}
    length(rtrim(split_part(printf('%.9f', {{ weight }}), '.', 2), '0'))
{%- endmacro %}

{#- Whether rounding explains why a number of shares don't sum to 1. Each may be out by half its last
    place, taken as the second at least: 0.5 and 0.4 are a slip. Offices also leave out slivers, so a
    thousandth is always borne, and more than three hundredths never. -#}
{% macro is_rounded_whole(total, shares, decimals) -%}
    round(abs({{ total }} - 1), 9)
    < least(greatest({{ shares }} * 0.5 / 10 ** greatest({{ decimals }}, 2), 0.001001), 0.030001)
{%- endmacro %}
