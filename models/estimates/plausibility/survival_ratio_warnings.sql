-- Census ratios that no mortality gives, where the study's estimates rest on them.

with

closed_cohorts as (select * from {{ ref('closed_cohorts') }}),

choices as (select * from {{ ref('method_choices') }}),

pairs as (select * from {{ ref('census_pairs') }}),

causes as (
    {% for check in ['change_warnings', 'sex_ratio_warnings', 'heaping_warnings', 'top_code_warnings'] %}
        select * from {{ ref(check) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

cohorts as (
    select
        cohorts.*,
        cohorts.population_end / nullif(cohorts.population_base, 0) as ratio,
        -- Below 60, the harshest model life table and a poor count together lose less than this.
        case when cohorts.age_to < 60 then 0.6 * exp(-0.03 * pairs.years) else 0 end as least_ratio,
        cohorts.population_base * greatest(least(ratio, 1.5), least_ratio) as nearest_plausible,
        abs(cohorts.population_end - cohorts.population_base * least(greatest(ratio, least_ratio), 1)) as persons
    from closed_cohorts as cohorts
    inner join pairs on {{ same('cohorts', 'pairs', 'study start_year') }}
    inner join choices on {{ same('cohorts', 'choices', 'study start_year end_year') }}
    where choices.is_chosen and choices.method = 'census_ratio' and cohorts.age_from is not null and not cohorts.is_born
),

findings as (
    select
        study,
        start_year,
        end_year,
        count(*) as cohorts,
        arg_max(cohorts, (persons, subgroup, sex, age_from)) as worst,
        sum(persons) as persons
    from cohorts
    where (ratio > 1.5 or ratio < least_ratio) and {{ beyond_chance('population_end', 'nearest_plausible') }}
    group by all
)

select
    findings.study,
    findings.start_year,
    findings.end_year,
    'all' as area,
    'survival_ratio' as kind,
    concat(
        'The cohort ', concat_ws(', ', nullif(worst.subgroup, 'all'), nullif(worst.sex, 'all'), 'aged ' || worst.age),
        ' in ', findings.end_year, ' goes from ', {{ people('worst.population_base') }}, ' to ',
        {{ people('worst.population_end') }}, ' in all areas together: a survival ratio of ',
        {{ number_label('round(worst.ratio, 2)') }}, ', which no mortality gives. ',
        nullif(findings.cohorts - 1, 0) || ' more in `survival_ratios` are out of range. ',
        'Check in ', pairs.counts_file, ' that each census has the right year, that no ',
        'total is counted as an area or an age, and that the subgroups mean the same at both. If these people really ',
        'came or left, give them in `external_migrants`, or add the nation as a `reference` area.'
    ) as message,
    findings.persons
from findings
inner join pairs on {{ same('findings', 'pairs', 'study start_year') }}
-- A warning of like size has named the cause, and mending that mends the ratios.
anti join causes on {{ same('findings', 'causes', 'study start_year') }} and causes.persons >= findings.persons / 4
