{#- The residual formula at a trial ratio, by the study's estimator. -#}
{% macro net_at_ratio(base, population_end, ratio, estimator) -%}
    case when {{ ratio }} > 0 then
        ({{ population_end }} - {{ base }} * {{ ratio }}) * case {{ estimator }}
            when 'forward' then 1
            when 'reverse' then 1 / {{ ratio }}
            else (1 + {{ ratio }}) / (2 * {{ ratio }})
        end
    end
{%- endmacro %}

{#- What a step in the ratio does to an estimate (Sutch et al. 1970, Table 1). The change is added to
    `net_migration`, which for a sum of birthplaces is not quite the formula at their joint ratio. -#}
{% macro sensitivity(base, population_end, step, estimator) -%}
    {% for name, sign in [('lower', '-'), ('higher', '+')] -%}
        net_migration
        + {{ intercensal.net_at_ratio(base, population_end, '(survival_ratio ' ~ sign ~ ' ' ~ step ~ ')', estimator) }}
        - {{ intercensal.net_at_ratio(base, population_end, 'survival_ratio', estimator) }} as net_at_{{ name }}_ratio,
    {% endfor -%}
    case when survival_ratio is not null then {{ population_end }} / nullif({{ base }}, 0) end as break_even_ratio,
    case
        when net_migration is not null and survival_ratio is not null
            then coalesce(abs({{ population_end }} / nullif({{ base }}, 0) - survival_ratio) < {{ step }}, false)
    end as could_change_sign
{%- endmacro %}
