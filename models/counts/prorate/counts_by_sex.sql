-- Regrouped counts with people of unknown sex divided between the sexes. Always sum `persons`.

with

counts as (
    select * from {{ ref('regrouped_counts') }}
    {% if any_study(ref('negative_remainders')) %}
        -- These bring a remainder that rounding left below zero up to it.
        union all by name
        select * exclude (line, part, is_rounding) replace (-persons as persons)
        from {{ ref('negative_remainders') }}
    {% endif %}
),

shares as (select * from {{ ref('unknown_sex_shares') }})

select
    counts.study,
    counts.table_name,
    counts.is_population,
    counts.year,
    counts.area,
    counts.is_reference,
    counts.birthplace,
    counts.subgroup,
    coalesce(shares.sex, counts.sex) as sex,
    counts.age,
    counts.age_from,
    counts.age_to,
    counts.persons * coalesce(shares.share, 1) as persons
from counts
left join shares
    on
        counts.sex = shares.spread_sex
        and {{ same('counts', 'shares', 'study table_name year area birthplace subgroup age') }}
