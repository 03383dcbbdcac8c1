-- Regrouped counts with unknown ages spread over the known, unless they are a cohort of their own.
-- Always sum `persons`.

with

unknown_age_shares as (select * from {{ ref('unknown_age_shares') }}),

counts as (select * from {{ ref('counts_by_sex') }}),

shares as (
    select
        *,
        'unknown' as spread_age
    from unknown_age_shares
)

select
    counts.study,
    counts.table_name,
    counts.is_population,
    counts.year,
    counts.area,
    counts.is_reference,
    counts.birthplace,
    counts.subgroup,
    counts.sex,
    coalesce(shares.age, counts.age) as age,
    coalesce(shares.age_from, counts.age_from) as age_from,
    coalesce(shares.age_to, counts.age_to) as age_to,
    counts.persons * coalesce(shares.share, 1) as persons
from counts
left join shares
    on
        counts.age = shares.spread_age
        and {{ same('counts', 'shares', 'study table_name year area birthplace subgroup sex') }}
