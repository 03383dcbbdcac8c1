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
        min(line) as line
    from printed_counts
    group by all
)

select * from series
where study in (
        select settings.study from settings
        where settings.is_readable
    )
