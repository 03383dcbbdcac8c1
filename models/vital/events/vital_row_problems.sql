-- Rows of `vital` that can't mean what they say, or that don't fill the interval.

{% set series = 'study, area, subgroup, sex, measure' %}

with

cells as (select * from {{ ref('vital_populations') }}),

ancestors as (select * from {{ ref('area_ancestors') }}),

vital_figures as (select * from {{ ref('vital_figures') }}),

settings as (select * from {{ ref('study_settings') }}),

places as (
    select
        cells.study,
        ancestors.ancestor as area,
        min(ancestors.depth) > 0 as is_district
    from cells
    inner join ancestors on {{ same('cells', 'ancestors', 'study area') }}
    group by all
),

strata as (
    select
        study,
        list(distinct subgroup) as subgroups,
        bool_or(sex != 'all') as has_sexes
    from cells
    group by study
),

figures as (
    select
        *,
        measure in ('births', 'deaths', 'net_migration') as is_count,
        is_count or measure = 'mean_population' as can_sum,
        measure in ('growth_percent', 'e10', 'model_family', 'model_level') as is_model,
        period_start || '-' || period_end as period,
        start_year || '-' || end_year as span,
        lag(overlap_end, 1, start_year) over in_time as covered_to,
        lag(line) over in_time as previous_line,
        lead(line) over in_time is null as is_last,
        count(start_year) over (partition by {{ series }}) as in_intervals,
        max(value) over (partition by {{ series }}, start_year, age = 'all') as largest,
        bool_or(measure = 'mean_population') over (partition by study, area, start_year) as has_population
    from vital_figures
    window in_time as (partition by {{ series }}, age, start_year order by overlap_start, line)
),

{% set between_censuses -%}
    A period runs from census day to census day: the ten years after the census of 1851 are 1851 to 1861.
{%- endset %}

judged as (
    select
        figures.study,
        figures.file,
        figures.line,
        coalesce({{ number_label('figures.value') }}, figures.model_family) as shown,
        case
            when period_end <= period_start
                then ['end_year', cast(period_end as varchar), 'It must be after start_year. {{ between_censuses }}']
            when in_intervals = 0
                then [
                        'start_year', cast(period_start as varchar),
                        period || ' lies between no two censuses of the study. Check the years.'
                    ]
            when start_year is null then null
            when figures.area = 'all' and can_sum
                then ['area', null, 'Name the area whose ' || measure || ' this is.']
            when figures.area != 'all' and places.area is null
                then [
                        'area', figures.area,
                        'No estimate is made for this area, and it is the `parent` of none in `areas`. '
                        || 'Check the name; where `boundaries` regroups areas, give the region''s figures.'
                    ]
            when places.is_district and measure = 'net_migration'
                then [
                        'area', figures.area,
                        'An independent total can''t be borrowed from a district. Give each area''s own.'
                    ]
            when places.is_district and is_count and not has_population
                then [
                        measure, shown,
                        'To lend its rates a district needs its mean_population for ' || span || '. Add it.'
                    ]
            when not list_contains(strata.subgroups, subgroup) and (len(strata.subgroups) > 1 or not can_sum)
                then [
                        'subgroup', subgroup,
                        'The censuses have no such subgroup. Check it, or leave it blank for everybody.'
                    ]
            when measure like 'births%' and subgroup != 'all' and settings.native_subgroup is not null
                then ['subgroup', subgroup, 'With native_subgroup set, every birth is a native''s. Leave it blank.']
            when sex not in ('all', 'male', 'female')
                then ['sex', sex, 'Write male or female, or leave it blank for both.']
            when sex != 'all' and measure = 'births_per_1000'
                then ['sex', sex, 'A crude birth rate is of both sexes. Give it a row of its own, with sex blank.']
            when sex != 'all' and not strata.has_sexes and not can_sum
                then ['sex', sex, 'The censuses aren''t by sex. Give ' || measure || ' for both sexes together.']
            when age != 'all' and measure not in ('deaths', 'mean_population', 'deaths_per_1000')
                then ['age', age, measure || ' is for all ages. Give it a row of its own, with age blank.']
            when measure like '%per_1000' and largest > 0 and largest < 1
                then [measure, shown, 'This looks like a fraction. Write 0.0308 a year as 30.8.']
            when measure like '%per_1000' and age = 'all' and value > 200
                then [
                        measure, shown,
                        'This is too high for a crude rate. Give the rate for one year, not for the period.'
                    ]
            when measure = 'growth_percent' and (abs(value) > 10 or (value != 0 and abs(value) < 0.05))
                then [
                        measure, shown,
                        'Write a year''s growth in per cent, from -10 to 10: 2.25 for 0.0225, 0 for next to none.'
                    ]
            when measure = 'model_level' and value not between 1 and 25
                then [measure, shown, 'The levels of the model life tables run from 1 to 25.']
            when is_count and (period_start < start_year or period_end > end_year)
                then [
                        measure, shown,
                        period || ' runs across a census. Give the figure for ' || span || ', or for parts of it.'
                    ]
            when overlap_start < covered_to
                then [
                        measure, shown,
                        'Line ' || previous_line || ' already gives this for some of ' || period || '. Keep one.'
                    ]
            when is_model and (overlap_start > start_year or overlap_end < end_year)
                then [measure, shown, 'One ' || measure || ' must serve the whole of ' || span || '. Widen the years.']
            when overlap_start > covered_to or (is_last and overlap_end < end_year)
                then [
                        measure, shown,
                        'The ' || measure || ' given don''t cover ' || span || ': nothing is given from '
                        || case
                            when overlap_start > covered_to then covered_to || ' to ' || overlap_start
                            else overlap_end || ' to ' || end_year
                        end
                        || '. Add the missing years. {{ between_censuses }}'
                    ]
        end as fault
    from figures
    inner join settings on figures.study = settings.study
    inner join strata on figures.study = strata.study
    left join places on {{ same('figures', 'places', 'study area') }}
)

select distinct
    study,
    file,
    line,
    fault[1] as column_name,
    fault[2] as value,
    fault[3] as problem
from judged
where fault is not null
