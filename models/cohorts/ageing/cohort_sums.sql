-- The bands of both censuses summed into each area's cohorts. Birthplaces that stand in for
-- `population` appear twice: by birthplace, and summed (`birthplace` is null).

{{ config(materialized=view_or_table()) }}

{% set is_carried = any_study(ref('carried_weights'), 'is_carried') %}
{% set has_birthplaces = any_study(ref('numbered_cohorts'), 'by_birthplace') %}
{% set has_notes = any_study(ref('band_notes')) %}
{% set has_unborn = any_study(ref('numbered_cohorts'), 'unborn_years > 0') %}
{% set has_suppressed = any_study(ref('counted_series'), 'has_suppressed') %}

with

cohorts as (select * from {{ ref('numbered_cohorts') }}),

bands as (select * from {{ ref('cohort_bands') }}),

counts as (select * from {{ ref('allocated_counts') }}),

interpolated_shares as (select * from {{ ref('interpolated_shares') }}),

cohort_bands as (
    select
        bands.*,
        cohorts.subgroup,
        cohorts.sex,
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
        {{ 'band_notes.note' if has_notes else 'null' }} as note,
        counts.persons
    from counts
    inner join cohort_bands
        on {{ same('counts', 'cohort_bands', 'study table_name year subgroup sex') }} and counts.age = cohort_bands.band
    left join interpolated_shares as parts
        on
            {{ same('counts', 'parts', 'study table_name year area birthplace subgroup sex') }}
            and {{ same('cohort_bands', 'parts', 'band age') }}
    {% if has_notes %}
        left join {{ ref('band_notes') }} as band_notes
            on {{ same('counts', 'band_notes', 'study table_name year area birthplace subgroup sex age') }}
    {% endif %}
),

weights as (
    select * from {{ ref('carried_weights') }}
    where is_carried
),

carried as (
    {{ regroup('aged', 'weights', 'study table_name start_year year') if is_carried else 'select * from aged' }}
)

-- Text is slow to store, so it is left out where it says nothing. A view keeps `study`, for filters to reach.
select
    {{ 'study,' if view_or_table() == 'view' }}
    cohort,
    area,
    {{ 'case when by_birthplace then carried.birthplace end as birthplace,' if has_birthplaces }}
    {{ "string_agg(distinct note, '; ' order by note) as assumed," if has_notes }}
    {% for name, persons in [
        ('persons_start', 'case when is_start then persons * share else 0 end'),
        ('persons_end', 'case when is_start then 0 else persons end'),
    ] %}
        {{ whole_sum(persons) if has_suppressed else 'sum(' ~ persons ~ ')' }} as {{ name }},
    {% endfor %}
    {{ 'sum(persons * unborn_share)' if has_unborn else 'cast(null as double)' }} as persons_unborn
from carried
group by all
