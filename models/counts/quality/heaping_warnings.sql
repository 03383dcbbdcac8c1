-- Intervals with heaped ages, in studies that neither smooth them nor pool their cohorts enough. The
-- remedy is the same for every area, so only the whole study is named, or else its worst area.

with

heaped as (select * from {{ ref('heaped_censuses') }}),

settings as (select * from {{ ref('study_settings') }}),

pairs as (select * from {{ ref('census_pairs') }}),

areas as (select * from {{ ref('study_areas') }}),

findings as (
    select
        pairs.study,
        pairs.start_year,
        pairs.end_year,
        pairs.settings_file,
        settings.estimator,
        heaped.area,
        max(heaped.cohort_width) as cohort_width,
        max(heaped.persons) as persons,
        string_agg(heaped.seen, '; ' order by heaped.year) as seen
    from heaped
    inner join pairs on heaped.study = pairs.study and heaped.year in (pairs.start_year, pairs.end_year)
    inner join settings on heaped.study = settings.study
    where settings.smoothing = 'none'
    group by all
    having max(heaped.cohort_width) > coalesce(max(settings.cohort_width), 1)
),

worst as (
    select
        *,
        count(*) over (partition by study, start_year) - 1 as others
    from findings
    qualify row_number() over (partition by study, start_year order by area = 'all' desc, persons desc, area asc) = 1
)

select
    worst.study,
    worst.start_year,
    worst.end_year,
    worst.area,
    'heaping' as kind,
    concat(
        'Ages are heaped', ' in ' || areas.area_name, ': ', worst.seen, '. ',
        case when worst.area != 'all' and worst.others > 0 then '`age_quality` shows ' || worst.others || ' more. ' end,
        'Narrow cohorts then gain and lose people who never moved. Set `cohort_width,', worst.cohort_width, '`',
        case when worst.estimator != 'forward' then ' and `estimator,forward`' end, ' in ', worst.settings_file, '.'
    ) as message,
    worst.persons
from worst
left join areas on {{ same('worst', 'areas', 'study area') }}
