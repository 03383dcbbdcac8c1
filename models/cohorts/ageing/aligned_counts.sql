-- Each cohort as both censuses count it. Birthplaces that stand in for `population` appear twice:
-- by birthplace, and summed (`birthplace` is null).

{{ config(materialized=view_or_table()) }}

{% set is_unusual = 'is_reference or is_new or first_age_start > 0 or first_age_end > 0' %}
{% set is_carried = only_studies(ref('carried_weights'), 'is_carried') != 'false' %}
{% set has_notes = only_studies(ref('band_notes')) != 'false' %}
{% set has_suppressed = only_studies(ref('counted_series'), 'has_suppressed') != 'false' %}

with

cohorts as (select * from {{ ref('numbered_cohorts') }}),

bands as (select * from {{ ref('cohort_bands') }}),

counts as (select * from {{ ref('allocated_counts') }}),

interpolated_shares as (select * from {{ ref('interpolated_shares') }}),

cohort_bands as (
    select
        bands.*,
        cohorts.cohort,
        cohorts.by_birthplace
    from bands
    inner join cohorts on {{ same('bands', 'cohorts', 'study table_name start_year age') }}
),

aged as (
    select
        counts.study,
        counts.table_name,
        cohort_bands.start_year,
        counts.year,
        cohort_bands.cohort,
        cohort_bands.by_birthplace,
        cohort_bands.is_start,
        cohort_bands.unborn_share,
        coalesce(parts.share, 1) as share,
        counts.area,
        false as is_reference,
        counts.birthplace,
        counts.subgroup,
        counts.sex,
        {{ 'band_notes.note' if has_notes else 'null' }} as note,
        counts.persons
    from counts
    inner join cohort_bands
        on {{ same('counts', 'cohort_bands', 'study table_name year') }} and counts.age = cohort_bands.band
    left join interpolated_shares as parts
        on
            {{ same('counts', 'parts', 'study table_name year area birthplace subgroup sex') }}
            and {{ same('cohort_bands', 'parts', 'band age') }}
    {% if has_notes %}
        left join {{ ref('band_notes') }} as band_notes
            on {{ same('counts', 'band_notes', 'study table_name year area birthplace subgroup sex age') }}
    {% endif %}
),

{% if is_carried %}
    weights as (
        select * from {{ ref('carried_weights') }}
        where is_carried
    ),

    carried as (
        {{ regroup('aged', 'weights', 'study table_name start_year year') }}
    ),
{% endif %}

sums as (
    select
        study,
        cohort,
        area,
        case when by_birthplace then counts.birthplace end as birthplace,
        subgroup,
        sex,
        {% for name, persons in [
            ('persons_start', 'case when is_start then persons * share else 0 end'),
            ('persons_end', 'case when is_start then 0 else persons end'),
        ] %}
            {{ whole_sum(persons) if has_suppressed else 'sum(' ~ persons ~ ')' }} as {{ name }},
        {% endfor %}
        sum(persons * unborn_share) as persons_unborn,
        {{ "string_agg(distinct note, '; ' order by note)" if has_notes else 'cast(null as varchar)' }} as assumed
    from {{ 'carried' if is_carried else 'aged' }} as counts
    group by all
),

unusual_areas as (
    select * from {{ ref('interval_areas') }}
    where ({{ is_unusual }}) and {{ only_studies(ref('interval_areas'), is_unusual) }}
),

covered as (
    select
        sums.* exclude (cohort),
        cohorts.* exclude (study, has_start),
        coalesce(areas.is_reference, false) as is_reference,
        areas.is_new,
        cohorts.has_start
        and coalesce(cohorts.age_from_at_start >= areas.first_age_start, true) as has_start,
        coalesce(cohorts.age_from >= areas.first_age_end, true) as has_end
    from sums
    inner join cohorts on sums.cohort = cohorts.cohort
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
