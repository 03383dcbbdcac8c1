-- Each area's size and its indices of age reporting, as counted. An index is null where the ages don't allow it.

with

age_sums as (select * from {{ ref('age_sums') }}),

detail as (select * from {{ ref('census_age_detail') }}),

sums as (
    select
        sums.*,
        detail.myers_to,
        detail.even_myers_to,
        detail.five_year_to,
        case when detail.single_to >= 62 then greatest(detail.single_from, sums.first_age) end as single_from,
        case
            when detail.five_year_from = 0 and sums.first_age = 0 and detail.five_year_to >= 59
                then sums.five_year_groups[1:(detail.five_year_to + 1) // 5]
        end as groups
    from age_sums as sums
    inner join detail on {{ same('sums', 'detail', 'study year') }}
),

by_sex as (
    select
        * exclude (single_from, blended, evenly_blended, five_year_groups),
        single_from,
        case when single_from <= 23 then {{ whipple('at_round_ages', 'at_whipple_ages') }} end as whipple,
        case when single_from <= 10 then {{ digit_preference('blended') }} end as myers,
        case when single_from = 0 then {{ digit_preference('evenly_blended') }} / 2 end as myers_all_ages,
        list_min(groups) <= 0 as has_empty_group,
        case when not has_empty_group then {{ age_ratio_score('groups') }} end as age_ratio_score
    from sums
),

both_sexes as (
    select
        males.study,
        males.year,
        males.area,
        males.has_empty_group or females.has_empty_group as is_sparse,
        case when not is_sparse then {{ sex_ratio_score('males.groups', 'females.groups') }} end as sex_ratio_score,
        males.age_ratio_score + females.age_ratio_score as age_ratio_scores
    from by_sex as males
    inner join by_sex as females on {{ same('males', 'females', 'study year area') }}
    where males.sex = 'male' and females.sex = 'female'
)

select
    by_sex.study,
    by_sex.year,
    by_sex.area,
    by_sex.sex,
    by_sex.population,
    by_sex.children,
    by_sex.elders,
    by_sex.at_whipple_ages,
    by_sex.whipple,
    by_sex.myers,
    by_sex.myers_all_ages,
    by_sex.age_ratio_score,
    both_sexes.sex_ratio_score,
    3 * both_sexes.sex_ratio_score + both_sexes.age_ratio_scores as un_index,
    {{ notes(
        "case
            when single_from is null then 'the indices of digits need single ages from 23 to 62 at least'
            when single_from > 0 then 'an index of digits needs its youngest age, and single ages begin at ' || single_from
            when whipple is null or myers is null then 'there is nobody at the ages that an index of digits needs'
        end",
        "case when myers is not null and myers_to < 89 then 'myers is of ages 10-' || myers_to end",
        "case when myers_all_ages is not null and even_myers_to < 98 then 'myers_all_ages is of ages 0-' || even_myers_to end",
        "case
            when groups is null then 'the scores and un_index need five-year groups from 0 to 59 at least'
            when has_empty_group or is_sparse then 'a five-year group is empty, so there is no un_index'
            when both_sexes.study is null then 'un_index needs both sexes'
            when five_year_to < 74 then 'the scores and un_index are of ages 0-' || five_year_to
        end"
    ) }} as note
from by_sex
left join both_sexes on {{ same('by_sex', 'both_sexes', 'study year area') }}
