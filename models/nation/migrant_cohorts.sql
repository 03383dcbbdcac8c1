-- External migrants by the cohort that they belong to at the second census. A row that spans several
-- cohorts, subgroups or sexes is spread as the nation's people are.

{% set given = ref('typed_external_migrants') %}

with

cohorts as (select * from {{ ref('national_cohorts') }}),

migrants as (
    select
        *,
        -- Those whose year isn't given moved in mid-interval.
        coalesce(end_year - year, (end_year - start_year) / 2) as years_since_move,
        case age_at
            when 'end' then 0
            when 'start' then end_year - start_year
            else years_since_move
        end as ageing
    from {{ given }}
    where 'total' not in (age, coalesce(subgroup, ''), coalesce(sex, ''), coalesce(birthplace, ''))
),

overlaps_in_age as (
    select
        migrants.line,
        migrants.direction,
        migrants.basis,
        migrants.years_since_move,
        migrants.persons,
        cohorts.study,
        cohorts.start_year,
        cohorts.end_year,
        cohorts.subgroup,
        cohorts.sex,
        cohorts.age,
        -- An open cohort weighs as if it were ten years wide, and takes everybody older.
        coalesce(cohorts.age_to + 1, cohorts.age_from + 10) as cohort_end,
        {{ upper_age('least(migrants.age_to + 1 + migrants.ageing, cohorts.age_to + 1)') }}
        - greatest(migrants.age_from + migrants.ageing, cohorts.age_from) as years_shared,
        case
            when migrants.age_from is null then 1
            else least(years_shared / (cohort_end - cohorts.age_from), 1)
        end as cohort_share,
        cohort_share * case
            when migrants.direction = 'out' and migrants.basis = 'gross'
                then coalesce(cohorts.population_base, cohorts.population_end)
            else cohorts.population_end
        end as weight
    from migrants
    inner join cohorts on {{ same('migrants', 'cohorts', 'study start_year end_year') }}
    where
        {{ only_studies(given, column='cohorts.study') }}
        and coalesce(migrants.subgroup, 'all') in ('all', cohorts.subgroup)
        and coalesce(migrants.sex, 'all') in ('all', 'unknown', cohorts.sex)
        and cohorts.age_from is not null
        and cohort_share > 0
)

select
    study,
    start_year,
    end_year,
    line,
    direction,
    basis,
    subgroup,
    sex,
    age,
    years_since_move / (end_year - start_year) as exposure,
    persons * coalesce(
        weight / nullif(sum(weight) over migrant_row, 0),
        cohort_share / sum(cohort_share) over migrant_row
    ) as persons
from overlaps_in_age
window migrant_row as (partition by study, line)
