-- Counts with unknown birthplaces spread over the known, unless the study ignores them.
-- Always sum `persons`.

with

counts as (select * from {{ ref('split_counts') }}),

shares as (select * from {{ ref('unknown_birthplace_shares') }})

select
    counts.study,
    counts.table_name,
    counts.year,
    counts.area,
    coalesce(shares.birthplace, counts.birthplace) as birthplace,
    counts.subgroup,
    counts.sex,
    counts.age,
    counts.persons * coalesce(shares.share, 1) as persons
from counts
left join shares
    on
        counts.birthplace = shares.spread_birthplace
        and {{ same('counts', 'shares', 'study table_name year area subgroup sex age') }}
