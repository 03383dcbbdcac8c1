-- Ages heaped on round numbers, in studies that neither smooth them nor pool their cohorts enough.

with

profiles as (select * from {{ ref('census_profiles') }}),

indices as (select * from {{ ref('age_indices') }}),

detail as (select * from {{ ref('census_age_detail') }}),

settings as (select * from {{ ref('study_settings') }}),

pairs as (select * from {{ ref('census_pairs') }}),

-- Whipple's index for each pair of digits, as a census that asks the year of birth heaps on others than 0 and 5.
digits as (
    select
        profiles.study,
        profiles.year,
        'all' as area,
        profiles.age_from % 5 as digit,
        sum(profiles.counted) as heaped,
        sum(heaped) over (partition by profiles.study, profiles.year) as at_all_ages
    from profiles
    inner join detail on {{ same('profiles', 'detail', 'study year') }}
    where profiles.age_from between 23 and 62 and detail.single_from <= 23 and detail.single_to >= 62
    group by profiles.study, profiles.year, digit
    qualify row_number() over (partition by profiles.study, profiles.year order by heaped desc, digit asc) = 1
    union all
    select
        study,
        year,
        area,
        0 as digit,
        at_whipple_ages * whipple / 500 as heaped,
        at_whipple_ages as at_all_ages
    from indices
    where sex = 'all' and area != 'all' and whipple >= 150
),

in_single_years as (
    select
        study,
        year,
        area,
        5 as cohort_width,
        heaped - at_all_ages / 5 as persons,
        'in ' || year || ', ' || round(100 * heaped / at_all_ages)::integer || '% of those aged 23-62 have an age ending in '
        || digit || ' or ' || (digit + 5) || ', where 20% would'
        || case when digit = 0 then ' (Whipple''s index ' || round(500 * heaped / at_all_ages)::integer || ')' else '' end as seen
    from digits
    where {{ whipple('heaped', 'at_all_ages') }} >= 115 and persons > 5 * sqrt(abs(at_all_ages) * 0.2 * 0.8)
),

five_years as (
    select
        profiles.study,
        profiles.year,
        profiles.age_from // 5 * 5 as group_from,
        sum(profiles.counted) as persons,
        (lag(persons) over by_age + lead(persons) over by_age) / 2 as expected,
        case when group_from % 10 = 0 then persons - expected else expected - persons end as heaped
    from profiles
    inner join detail on {{ same('profiles', 'detail', 'study year') }}
    where profiles.age_from between detail.five_year_from and detail.five_year_to
    group by profiles.study, profiles.year, group_from
    window by_age as (partition by profiles.study, profiles.year order by group_from)
),

-- Heaping on 0 shows in five-year groups as a saw: 40-44 above its neighbours, 45-49 below, and so on.
in_five_years as (
    select
        study,
        year,
        'all' as area,
        10 as cohort_width,
        sum(heaped) / 4 as persons,
        'in ' || year || ', the groups 40-44, 50-54 and 60-64 stand above their neighbours, and those between below, by '
        || round(100 * avg(heaped / expected))::integer || '% on average' as seen
    from five_years
    where group_from between 40 and 65 and expected > 0
    group by study, year
    having
        count(*) >= 4 and min(heaped) > 0 and avg(heaped / expected) >= 0.1 and sum(heaped) > 10 * sqrt(sum(expected))
),

findings as (
    select
        study,
        year,
        area,
        max(cohort_width) as cohort_width,
        max(persons) as persons,
        arg_min(seen, cohort_width) as seen
    from (select * from in_single_years union all select * from in_five_years)
    group by all
),

warned as (
    select
        pairs.*,
        findings.area,
        max(findings.cohort_width) as cohort_width,
        max(findings.persons) as persons,
        string_agg(findings.seen, '; ' order by findings.year) as seen
    from findings
    inner join pairs on findings.study = pairs.study and findings.year in (pairs.start_year, pairs.end_year)
    group by all
)

select
    warned.study,
    warned.start_year,
    warned.end_year,
    warned.area,
    'heaping' as kind,
    concat(
        'Ages are heaped', ' in ' || nullif(warned.area, 'all'), ': ', warned.seen,
        '. Narrow cohorts then gain and lose people who never moved. Set `cohort_width,', warned.cohort_width, '`',
        case when settings.estimator != 'forward' then ' and `estimator,forward`' end, ' in ', warned.settings_file,
        case when settings.estimator != 'forward' then ': what pooling leaves cancels best in forward estimates' end, '.'
    ) as message,
    warned.persons
from warned
inner join settings on warned.study = settings.study
where settings.smoothing = 'none' and coalesce(settings.cohort_width, 1) < warned.cohort_width
qualify warned.area = 'all' or not bool_or(warned.area = 'all') over (partition by warned.study, warned.start_year)
