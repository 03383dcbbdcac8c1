{#- The last row of a table by single ages, which is open. -#}
{% macro oldest_age() -%}
    110
{%- endmacro %}

{#- The shape of human mortality, as the death rate in the year of age from `age`: deaths in childhood,
    which fall away as a Weibull hazard does, a constant, and Gompertz's rise of 9.5% a year. Only the
    shape within an age group matters, as the level of each group is given. `power` is the Weibull's. -#}
{% macro standard_mortality(age, power) -%}
    (
        0.12 * (pow({{ age }} + 1, {{ power }}) - pow({{ age }}, {{ power }})) * exp(-0.45 * {{ age }})
        + 0.003
        + 0.12 * exp(0.095 * ({{ age }} - 79.5))
    )
{%- endmacro %}

{#- How late in childhood its deaths fall: the later, the more children die (`hazard`, of the youngest
    group), and the higher the next group's rate beside theirs, which is usually about an eighth. The
    sizes suit Coale and Demeny's four families and the UN's tables for the world's countries. -#}
{% macro childhood_power(hazard, next_to_first) -%}
    (0.3 + least({{ hazard }}, 0.45) * (1 + 0.45 * ln(least(greatest({{ next_to_first }}, 0.04), 0.3) / 0.12)))
{%- endmacro %}

{#- Kannisto's logistic: among the very old, death rates rise ever more slowly towards 1. It leaves the
    young alone, whose rates can be high in infancy. -#}
{% macro levelled_off(rate, age) -%}
    {{ rate }} / (1 + case when {{ age }} < 30 then 0 else {{ rate }} end)
{%- endmacro %}

{#- The part of their first year that infants live who die in it: Coale and Demeny's rule, sexes averaged. -#}
{% macro infant_years_lived(rate) -%}
    least(0.05 + 2.74 * {{ rate }}, 0.34)
{%- endmacro %}

{#- Of the years lived from birth to `width`, those lived at age 0, if births were steady. Infants who
    die lose 0.7 of that year and all the later ones, and older children most of what is left. -#}
{% macro infant_exposure(exposure, infant_deaths, later_deaths, width) -%}
    (
        {{ exposure }} + ({{ width }} - 0.3) * {{ infant_deaths }}
        + ({{ width }} - 1 - 0.7 * sqrt({{ width }} - 1)) * {{ later_deaths }}
    ) / {{ width }} - 0.7 * {{ infant_deaths }}
{%- endmacro %}

{#- A life table from the central death `rate` at each `age`. After infancy the hazard is constant within
    a year of age. `abundance` is the people counted in the age's band for each year that the table lives
    in it, or 1 where nobody was counted. -#}
{% macro single_age_life_table(rates) -%}
    with

    hazards as (
        select
            *,
            {{ intercensal.infant_years_lived('rate') }} as infant_years,
            case
                when age = 0 then -ln(1 - least(rate / (1 + (1 - infant_years) * rate), 0.99))
                else least(rate, 5)
            end as hazard
        from {{ rates }}
    ),

    survivors as (
        select
            *,
            exp(hazard - sum(hazard) over (partition by life_table order by age rows unbounded preceding)) as survivors,
            survivors * case
                when hazard = 0 then 1
                when age = 0 then 1 - (1 - infant_years) * (1 - exp(-hazard))
                when age = {{ intercensal.oldest_age() }} then 1 / hazard
                else (1 - exp(-hazard)) / hazard
            end as years_lived
        from hazards
    )

    select
        *,
        coalesce(band_persons / sum(years_lived) over (partition by life_table, band_from), 1) as abundance
    from survivors
{%- endmacro %}
