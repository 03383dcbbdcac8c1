{#- Indices of how well ages are reported. -#}

{#- Whipple's index: 100 where a fifth of those aged 23-62 give an age ending in 0 or 5, 500 where all do. -#}
{% macro whipple(at_round_ages, at_all_ages) -%}
    500 * {{ at_round_ages }} / nullif({{ at_all_ages }}, 0)
{%- endmacro %}

{#- Myers blends ten tabulations of last digits, each begun a year older than the one before. This is
    the number of them that count an age, where they run from `first_age` and all end at `last_age`... -#}
{% macro myers_weight(age, first_age, last_age) -%}
    case when {{ age }} between {{ first_age }} and {{ last_age }} then least({{ age }} - {{ first_age }} + 1, 10) end
{%- endmacro %}

{#- ...and where they are equally long, so that the last of them ends at `last_age`. -#}
{% macro even_myers_weight(age, last_age) -%}
    case when {{ age }} <= {{ last_age }} then least({{ age }} + 1, 10, {{ last_age }} + 1 - {{ age }}) end
{%- endmacro %}

{#- The sums of numbered columns, as a list. -#}
{% macro list_of_sums(prefix, numbers) -%}
    [{% for number in numbers %}coalesce(sum({{ prefix }}{{ number }}), 0){{ ', ' if not loop.last }}{% endfor %}]
{%- endmacro %}

{#- The points by which the ten digits' percentages of the blended population miss 10, summed. This and
    the next two are written out term by term, as older DuckDB drivers can't read a view with a lambda. -#}
{% macro digit_preference(blended) -%}
    list_sum([
        {%- for i in range(1, 11) %}
        abs(100 * {{ blended }}[{{ i }}] / nullif(list_sum({{ blended }}), 0) - 10){{ ',' if not loop.last }}
        {%- endfor %}
    ])
{%- endmacro %}

{#- The mean distance from 100 of each five-year group's percentage of the mean of its neighbours.
    Past the end of a short list the terms are null, and the mean passes over them. -#}
{% macro age_ratio_score(fives) -%}
    list_avg([
        {%- for i in range(2, 15) %}
        abs(200 * {{ fives }}[{{ i }}] / ({{ fives }}[{{ i - 1 }}] + {{ fives }}[{{ i + 1 }}]) - 100){{ ',' if not loop.last }}
        {%- endfor %}
    ])
{%- endmacro %}

{#- The mean change in males per 100 females from one five-year group to the next. -#}
{% macro sex_ratio_score(males, females) -%}
    100 * list_avg([
        {%- for i in range(2, 16) %}
        abs({{ males }}[{{ i }}] / {{ females }}[{{ i }}] - {{ males }}[{{ i - 1 }}] / {{ females }}[{{ i - 1 }}])
        {{- ',' if not loop.last }}
        {%- endfor %}
    ])
{%- endmacro %}

{#- 0 where the sexes balance, and as far above for males as below for females. One more of each keeps it finite. -#}
{% macro log_sex_ratio(males, females) -%}
    ln((abs({{ males }}) + 1) / (abs({{ females }}) + 1))
{%- endmacro %}
