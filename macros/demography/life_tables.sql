{#- Of the years that a life table's age group lives, the share lived below an exact age (null: all
    of them). They lie evenly over a closed group. An open group thins at its own death rate, unless
    `open_group_tail` gives the share in its second five years, the rest being in its first five. -#}
{% macro share_below(group, age) -%}
    {%- set into = 'greatest(' ~ age ~ ' - ' ~ group ~ '.age_from, 0)' -%}
    case
        when {{ age }} is null then 1
        when {{ group }}.age_to is not null then least({{ into }} / ({{ group }}.age_to + 1 - {{ group }}.age_from), 1)
        when {{ group }}.open_group_tail is null then 1 - exp(-{{ group }}.death_rate * {{ into }})
        else
            (1 - {{ group }}.open_group_tail) * least({{ into }} / 5, 1)
            + {{ group }}.open_group_tail * least(greatest({{ into }} - 5, 0) / 5, 1)
    end
{%- endmacro %}

{#- An aggregate over a life table's age groups: the years lived from one exact age to another. -#}
{% macro years_lived_between(group, lower, upper) -%}
    sum({{ group }}.years_lived * ({{ intercensal.share_below(group, upper) }} - {{ intercensal.share_below(group, lower) }}))
{%- endmacro %}

{#- The survival ratio of a cohort: the stationary population at its ages in the second census, over
    that at its ages in the first. The table has one birth a year, so each year of age that was not
    yet born at the first census counts 1; but where their number is extrapolated from that census's
    youngest band, it counts as a year of that band, whose early deaths are already taken off. -#}
{% macro stationary_ratio(group, cohort) -%}
    {%- set years = cohort ~ '.years' -%}
    {%- set lower, upper = cohort ~ '.age_from', '(' ~ cohort ~ '.age_to + 1)' -%}
    {%- set youngest = cohort ~ '.extrapolated_from' -%}
    {{ intercensal.years_lived_between(group, lower, upper) }} / nullif(
        {{ intercensal.years_lived_between(group, lower ~ ' - ' ~ years, upper ~ ' - ' ~ years) }}
        + max(greatest(least({{ upper }}, {{ years }}) - {{ lower }}, 0)) * coalesce(
            {{ intercensal.years_lived_between(group, '0', youngest) }} / max({{ youngest }}), 1
        ),
        0
    )
{%- endmacro %}

{#- The share of births that are of a sex (`all`: 1). -#}
{% macro share_of_births(sex, sex_ratio) -%}
    case {{ sex }}
        when 'male' then {{ sex_ratio }} / (100 + {{ sex_ratio }})
        when 'female' then 100 / (100 + {{ sex_ratio }})
        else 1
    end
{%- endmacro %}

{#- The age at which growth is reckoned for an age group. For the open one, Ernst puts 80+ at 87.5. -#}
{% macro middle_age(age_from, age_to) -%}
    coalesce(({{ age_from }} + {{ age_to }} + 1) / 2, {{ age_from }} + 7.5)
{%- endmacro %}

{#- `Mitford, white, male, 1851-1861`: how a message names a row of one of these tables. -#}
{% macro interval_label(alias) -%}
    concat_ws(
        ', ', nullif({{ alias }}.area, 'all'), nullif({{ alias }}.subgroup, 'all'), nullif({{ alias }}.sex, 'all'),
        {{ alias }}.start_year || '-' || {{ alias }}.end_year
    )
{%- endmacro %}
