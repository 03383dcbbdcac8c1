{#- The errors of one estimate, in persons, as standard deviations: docs/methods/intervals.md.
    `estimate` has the columns of net_migration, and `errors` is its row of cohort_errors. -#}
{% macro error_parts(estimate, errors) -%}
    greatest(coalesce({{ estimate }}.population_start, 0) + coalesce({{ estimate }}.births, 0), 0) as base,
    greatest({{ estimate }}.population_end, 0) as found,
    coalesce({{ estimate }}.child_method, 'births') = 'births' as has_ratio,
    case when has_ratio then (base + found) / 2 else found end as persons,
    case when has_ratio then base * {{ errors }}.deaths_per_base + found * {{ errors }}.deaths_per_end else 0 end as deaths,
    case when has_ratio then {{ errors }}.estimator_scale else 1 end as scale,
    scale * sqrt(deaths * {{ errors }}.chance_factor) as chance_error,
    scale * deaths * {{ errors }}.mortality_spread as mortality_error,
    -- Each census misses or doubles about one person in a hundred, by chance.
    scale * sqrt(0.02 * persons) as counting_error,
    scale * persons * {{ errors }}.coverage_spread as coverage_error,
    scale * persons * {{ errors }}.national_spread as national_error,
    case
        when has_ratio then {{ estimate }}.births * {{ errors }}.births_spread
        else sqrt(
                pow({{ errors }}.rule_spread * {{ estimate }}.net_migration, 2)
                + pow({{ intercensal.migration_spread('persons * ' ~ errors ~ '.people_per_member') }} * {{ errors }}.child_mobility * persons, 2)
                + {{ errors }}.child_mobility * 3 * persons
            )
    end as children_error
{%- endmacro %}

{#- Independent errors add as squares. `pow` would take ten times as long. -#}
{% macro squares() -%}
    ({% for error in varargs %}({{ error }}) * ({{ error }}){{ ' + ' if not loop.last }}{% endfor %})
{%- endmacro %}

{#- Nine in ten of a normal distribution lie within 1.645 standard deviations of its mean. -#}
{% macro interval_ends(estimate, variance) -%}
    {{ estimate }} - 1.645 * sqrt({{ variance }}) as net_low,
    {{ estimate }} + 1.645 * sqrt({{ variance }}) as net_high
{%- endmacro %}
