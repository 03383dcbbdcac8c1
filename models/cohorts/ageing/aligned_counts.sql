-- Each cohort as both censuses count it, with the reason where one of them doesn't.

{% set is_unusual = 'is_reference or is_new or first_age_start > 0 or first_age_end > 0' %}
{% set is_view = view_or_table() == 'view' %}
{% set has_birthplaces = any_study(ref('numbered_cohorts'), 'by_birthplace') %}
{% set has_notes = any_study(ref('band_notes')) %}

with

sums as (select * from {{ ref('cohort_sums') }}),

cohorts as (select * from {{ ref('numbered_cohorts') }}),

unusual_areas as (
    select * from {{ ref('interval_areas') }}
    where ({{ is_unusual }}) and {{ only_studies(ref('interval_areas'), is_unusual) }}
),

covered as (
    select
        cohorts.* exclude (has_start),
        sums.* exclude (cohort{{ ', study' if is_view }}),
        {{ 'cast(null as varchar) as birthplace,' if not has_birthplaces }}
        coalesce(areas.is_reference, false) as is_reference,
        areas.is_new,
        cohorts.has_start
        and coalesce(cohorts.age_from_at_start >= areas.first_age_start, true) as has_start,
        coalesce(cohorts.age_from >= areas.first_age_end, true) as has_end
    from sums
    inner join cohorts on {{ same('sums', 'cohorts', 'cohort study' if is_view else 'cohort') }}
    left join unusual_areas as areas
        on {{ same('cohorts', 'areas', 'study table_name start_year') }} and sums.area = areas.area
)

select
    study,
    start_year,
    end_year,
    by_birthplace,
    area,
    is_reference,
    birthplace,
    subgroup,
    sex,
    age,
    age_from,
    age_to,
    is_born,
    case when has_start then persons_start end as population_start,
    case
        when population_start is not null and unborn_years > 0 then case when is_new then 0 else persons_unborn end
    end as births,
    case when unborn_years > 0 then population_start + births else population_start end as population_base,
    case when has_end then persons_end end as population_end,
    case
        when not has_end then 'the second census doesn''t give these ages'
        when persons_end is null then 'a count that it needs at the second census is suppressed'
        when is_born then null
        when
            not has_start
            then 'the first census doesn''t give these ages, or not as a closed or open group that matches'
        when persons_start is null then 'a count that it needs at the first census is suppressed'
        when
            population_base is null
            then 'the age groups are too broad to tell those born in the interval from the rest'
        when unborn_years > 0
            then
                case when is_interpolated then 'interpolated; ' else '' end
                || 'partly born in the interval: ' || {{ extrapolation_note() }}
        when is_interpolated then 'interpolated'
        when is_split then 'split from a broader age group'
    end as alignment_note,
    {{ notes('alignment_note', 'assumed') if has_notes else 'alignment_note' }} as note
from covered
