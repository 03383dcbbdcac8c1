-- Each cohort followed through the death rates of the interval: the nation's (`area` is `all`), and
-- those of each area that has its own.

{% set source = 'study, start_year, area, subgroup, sex' %}

with

graduated as (select * from {{ ref('graduated_rates') }}),

cohorts as (select * from {{ ref('cohort_schedules') }}),

intervals as (
    select
        study,
        start_year,
        max(years) as years,
        ln(nullif(sum(population_end), 0) / nullif(sum(population_base) filter (where not is_born), 0))
        / max(years) as growth_rate
    from cohorts
    group by all
),

hazards as materialized (
    select
        graduated.*,
        intervals.years,
        -- No pyramid is steeper than this for long, and a nation that grew faster did so by migration.
        least(greatest(coalesce(intervals.growth_rate, 0), 0), 0.04) as growth_rate,
        sum(death_rate) over (
            partition by graduated.study, graduated.start_year, area, subgroup, sex order by age
        ) - death_rate as hazard_before
    from graduated
    inner join intervals on {{ same('graduated', 'intervals', 'study start_year') }}
),

-- Each year of age weighs as in the stable population. Most infants who die, die in their first weeks.
stable as (
    select
        older.study,
        older.start_year,
        older.area,
        older.subgroup,
        older.sex,
        older.age,
        older.hazard_before + older.death_rate * case when older.age = 0 then pow(0.5, 0.3) else 0.5 end
            as hazard_at_end,
        coalesce(
            younger.hazard_before + younger.death_rate
            * pow(older.age + 0.5 - older.years - younger.age, case when younger.age = 0 then 0.3 else 1 end),
            0
        ) as hazard_at_start,
        exp(-older.growth_rate * older.age - hazard_at_start) as alive_at_start,
        exp(-older.growth_rate * older.age - hazard_at_end) as alive_at_end
    from hazards as older
    left join hazards as younger
        on {{ same('older', 'younger', source | replace(',', '')) }}
            and floor(older.age + 0.5 - older.years) = younger.age
),

-- Censuses without sexes pool the rates of both. The nation's rates may be coarser than the censuses.
offers as (
    select
        cohorts.study,
        cohorts.start_year,
        stable.area,
        cohorts.subgroup,
        cohorts.sex,
        cohorts.age,
        stable.subgroup != cohorts.subgroup as borrows_subgroup,
        stable.sex != cohorts.sex as borrows_sex,
        sum(stable.alive_at_end) / nullif(sum(stable.alive_at_start), 0) as survival_ratio
    from cohorts
    inner join stable on {{ same('cohorts', 'stable', 'study start_year') }}
    where
        stable.age between cohorts.age_from and {{ upper_age('cohorts.age_to') }}
        and (stable.subgroup = cohorts.subgroup or (stable.subgroup = 'all' and stable.area = 'all'))
        and (cohorts.sex in (stable.sex, 'all') or (stable.sex = 'all' and stable.area = 'all'))
    group by all
)

select * exclude (borrows_sex) from offers
where survival_ratio > 0
qualify row_number() over (partition by {{ source }}, age order by borrows_subgroup, borrows_sex) = 1
