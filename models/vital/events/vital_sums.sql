-- Vital figures added up over each interval, as given and summed over subgroup, sex and age wherever
-- the parts are complete. A rate becomes events per person, and a mean population years lived, so
-- that every measure adds up over time. Births are filed under the age that they reach at the
-- second census. Where a figure is both given and summed, `is_used` marks the given one.

{% set series = 'study, start_year, end_year, area, measure' %}

with

vital_figures as (select * from {{ ref('vital_figures') }}),

vital_populations as (select * from {{ ref('vital_populations') }}),

amounts as (
    select
        {{ series }},
        file,
        line,
        subgroup,
        sex,
        measure in ('births', 'births_per_1000') as is_birth,
        case when is_birth then end_year - overlap_end else age_from end as first_age,
        case when is_birth then end_year - overlap_start - 1 else age_to end as last_age,
        coalesce({{ age_label('first_age', 'last_age') }}, age) as band,
        value * case
            when measure = 'mean_population' then overlap_end - overlap_start
            when measure like '%per_1000' then (overlap_end - overlap_start) / 1000
            else 1
        end as amount
    from vital_figures
    where start_year is not null and measure not in ('growth_percent', 'e10', 'model_family', 'model_level')
),

subgroups as (
    select
        study,
        count(distinct subgroup) as subgroups
    from vital_populations
    where subgroup != 'all'
    group by study
),

-- Each row counts under its own labels and, unless it is a rate, under `all` as well.
spread as (
    select
        amounts.* exclude (subgroup, sex),
        to_subgroup.subgroup,
        to_sex.sex,
        to_age.age,
        amounts.subgroup || '/' || amounts.sex as part,
        to_subgroup.subgroup != amounts.subgroup as sums_subgroups,
        to_sex.sex != amounts.sex as sums_sexes,
        to_age.age != amounts.band as sums_ages,
        case when sums_sexes then 2 else 1 end
        * case when sums_subgroups then coalesce(subgroups.subgroups, 1) else 1 end as parts_needed
    from amounts
    left join subgroups on amounts.study = subgroups.study
    cross join unnest(list_distinct([amounts.subgroup, 'all'])) as to_subgroup (subgroup)
    cross join unnest(list_distinct([amounts.sex, 'all'])) as to_sex (sex)
    cross join unnest(list_distinct([amounts.band, 'all'])) as to_age (age)
    where
        not (amounts.measure like '%per_1000' and (sums_subgroups or sums_sexes))
        and not (amounts.measure = 'deaths_per_1000' and sums_ages)
),

complete as (
    select
        *,
        4 * cast(sums_subgroups as integer) + 2 * cast(sums_sexes as integer) + cast(sums_ages as integer) as summing
    from spread
    qualify count(distinct part) over (partition by {{ series }}, subgroup, sex, age = 'all', summing) >= parts_needed
),

sums as (
    select
        {{ series }},
        subgroup,
        sex,
        age,
        case when age != 'all' then first_age end as age_from,
        case when age != 'all' then last_age end as age_to,
        summing,
        sum(amount) as amount,
        min(file) as file,
        min(line) as line
    from complete
    group by all
)

select
    *,
    summing = min(summing) over (partition by {{ series }}, subgroup, sex, age = 'all') as is_used
from sums
