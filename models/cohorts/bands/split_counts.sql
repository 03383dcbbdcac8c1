-- Counts with the broad age groups that a study asks to split divided into their parts.
-- Always sum `persons`.

with

age_splits as (select * from {{ ref('age_splits') }}),

counts as (select * from {{ ref('smoothed_counts') }}),

splits as (
    select
        *,
        true as is_population,
        {{ age_label('part_from', 'part_to') }} as part
    from age_splits
)

select
    counts.study,
    counts.table_name,
    counts.year,
    counts.area,
    counts.birthplace,
    counts.subgroup,
    counts.sex,
    coalesce(splits.part, counts.age) as age,
    counts.persons * case when splits.part is null then 1 else splits.share end as persons
from counts
left join splits on {{ same('counts', 'splits', 'study is_population year area subgroup sex age') }}
