-- Every method's estimates, with children born in the interval filled in by the study's child method.

{% set estimators = ['net_forward', 'net_reverse', 'net_average'] %}

with

ages as (select * from {{ ref('mothers_ages') }}),

settings as (select * from {{ ref('study_settings') }}),

expected as (select * from {{ ref('expected_children') }}),

-- Stored cohorts are quicker to read twice than to keep.
residuals as {{ 'not' if view_or_table() == 'table' and not models_in_use('estimates') }} materialized (
    select
        *,
        cast(null as varchar) as own_child_method
    from {{ ref('cohort_residuals') }}
    {% for model in models_in_use('estimates') %}
        union all by name
        select * from {{ model }}
    {% endfor %}
),

{% if any_study(ref('mothers_ages'), 'is_born') %}
    -- In a long interval the youngest mothers were born in it too, and are estimated from their own.
    grandmothers as (
        {{ mothers_migration('residuals', 'ages', estimators) }}
    ),

    women as (
        select
            {% for net in estimators %}
                coalesce(women.{{ net }}, {{ child_woman_ratio('women', 'grandmothers') }} * grandmothers.{{ net }})
                    as {{ net }},
            {% endfor %}
            women.* exclude ({{ estimators | join(', ') }})
        from residuals as women
        left join grandmothers on {{ same('women', 'grandmothers', 'study start_year method area subgroup age') }}
    ),
{% else %}
    women as (select * from residuals),
{% endif %}

mothers as (
    {{ mothers_migration('women', 'ages', estimators) }}
),

children as (
    select
        born.*,
        coalesce(
            settings.child_method,
            born.own_child_method,
            case when born.net_forward is not null then 'births' else 'child_woman_ratio' end
        ) as chosen,
        chosen = coalesce(born.own_child_method, 'births') as is_estimated,
        {% for net in estimators %}
            case
                when is_estimated then born.{{ net }}
                when chosen = 'child_woman_ratio' then {{ child_woman_ratio('born', 'mothers') }} * mothers.{{ net }}
                else coalesce(expected.net_migration, born.population_end - expected.expected_survivors)
            end as child_{{ net }},
        {% endfor %}
        case
            when is_estimated or born.population_end is null then born.note
            when chosen = 'none' then 'born in the interval, and child_method is none'
            when chosen != 'child_woman_ratio'
                then coalesce(
                        expected.note, case when child_net_forward is null then chosen || ' gives no estimate here' end
                    )
            when born.sex = 'all' then 'born in the interval: without births, this needs counts by sex'
            when mothers.women = 0 then 'born in the interval, and there are no women of their mothers'' ages'
            when child_net_forward is null or child_net_average is null
                then 'born in the interval, and the women of their mothers'' ages lack an estimate in closed age groups'
        end as child_note
    from residuals as born
    inner join settings on born.study = settings.study
    left join mothers
        on
            {{ same('born', 'mothers', 'study start_year method area subgroup') }}
            and case when born.is_born then born.age end = mothers.age
    left join expected
        on
            {{ same('born', 'expected', 'study start_year area subgroup sex age') }}
            and settings.child_method = expected.child_method
)

-- One pass, and no union of children with the rest: DuckDB 1.1 deadlocks on that in a large study.
select
    study,
    start_year,
    end_year,
    method,
    area,
    subgroup,
    sex,
    age,
    age_from,
    age_to,
    is_born,
    population_start,
    case when not is_born or chosen = 'births' then births end as births,
    population_end,
    case when not is_born or chosen = 'births' then survival_ratio end as survival_ratio,
    is_closed,
    case when is_born then population_end - child_net_forward else expected_survivors end as expected_survivors,
    {% for column in estimators + ['note'] %}
        case when is_born then child_{{ column }} else children.{{ column }} end as {{ column }},
    {% endfor %}
    case when is_born then chosen end as child_method
from children
