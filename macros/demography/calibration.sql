{#- The deaths that the average estimate implies at a survival ratio: net migration less growth. -#}
{% macro implied_deaths(base, population_end, ratio) -%}
    ({{ base }} * (1 - {{ ratio }}) + {{ population_end }} * (1 / nullif({{ ratio }}, 0) - 1)) / 2
{%- endmacro %}

{#- Its inverse: the positive root of base s^2 + (2 deaths + end - base) s - end = 0. -#}
{% macro ratio_for_deaths(base, population_end, deaths) -%}
    {%- set linear = '(2 * ' ~ deaths ~ ' + ' ~ population_end ~ ' - ' ~ base ~ ')' -%}
    (sqrt(greatest({{ linear }} * {{ linear }} + 4 * {{ base }} * {{ population_end }}, 0)) - {{ linear }})
    / nullif(2 * {{ base }}, 0)
{%- endmacro %}

{#- How often people of an age move: the Rogers-Castro curve, as the UN's Western standard for males. -#}
{% macro moves_at_age(age) -%}
    (
        0.0215 * exp(-0.105 * {{ age }})
        + 0.0694 * exp(-0.112 * ({{ age }} - 20.04) - exp(-0.391 * ({{ age }} - 20.04)))
        + 0.0028
    )
{%- endmacro %}

{#- The standard deviation of net migration to expect in a population of this size, as a multiple of
    a cohort's `mobility`. A small place's moves cancel less: it halves as the size grows sixteenfold. -#}
{% macro migration_spread(population) -%}
    (0.6 / sqrt(sqrt(greatest({{ population }}, 1) / 100000)))
{%- endmacro %}

{#- How far a place's death rates stray from those assumed for it, as a standard deviation. Places
    differ most in early deaths, and converge in old age. -#}
{% macro mortality_spread(age) -%}
    (0.3 - 0.2 * least(greatest(({{ age }} - 45) / 40, 0), 1))
{%- endmacro %}

{#- The ratio that stands for mortality where only the censuses tell of it. Theirs may be 0, or above 1. -#}
{% macro plausible_survival(ratio, years) -%}
    least(greatest({{ ratio }}, 0.01), 1 - 0.0005 * {{ years }})
{%- endmacro %}

{#- The cohorts who seldom move and often die, so that their residual tells of mortality. -#}
{% macro is_old(alias) -%}
    coalesce({{ alias }}.age_from >= 80 or ({{ alias }}.age_from >= 50 and {{ alias }}.age_to is null), false)
{%- endmacro %}

{#- Whether a row of vital_events counts the events of the people that the censuses count. With a
    `mean_population` far from theirs it is of another population, and gives only rates. -#}
{% macro is_of_those_counted(events) -%}
    coalesce(
        abs({{ events }}.mean_population - ({{ events }}.population_start + {{ events }}.population_end) / 2)
        <= 0.2 * {{ events }}.mean_population,
        true
    )
{%- endmacro %}
