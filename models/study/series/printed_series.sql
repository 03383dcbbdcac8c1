-- A series is one list of ages: a census, area, birthplace, subgroup and sex. Most series list the
-- same ages, so each gets a fingerprint of its list, and each distinct list is examined once.

with

printed_counts as (select * from {{ ref('printed_counts') }}),

settings as (select * from {{ ref('study_settings') }}),

series as (
    select
        study,
        table_name,
        year,
        area,
        birthplace,
        subgroup,
        sex,
        sum(hash(age)) as age_list,
        min(line) as line,
        -- Near enough to rank warnings: corrections and subtotals of ages aren't allowed for.
        coalesce(sum(case when age != 'total' then persons end), 0) as printed_persons,
        count(persons) < count(*) as has_suppressed
    from printed_counts
    group by all
)

select * from series
where study in (
        select settings.study from settings
        where settings.is_readable
    )
