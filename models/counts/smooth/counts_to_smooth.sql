-- The cells that a study's smoother works on: one for each series and band, from the series' first age on.

{% set series = smoothing_series().split() %}
{% set smooths = "smoothing != 'none'" %}

with

prorated_counts as (select * from {{ ref('prorated_counts') }}),

settings as (select * from {{ ref('study_settings') }}),

five_year_bands as (select * from {{ ref('five_year_bands') }}),

bands as (
    select
        bands.*,
        settings.smoothing
    from five_year_bands as bands
    inner join settings on bands.study = settings.study
    where settings.{{ smooths }}
),

counts as materialized (
    select
        counts.{{ series | join(', counts.') }},
        counts.age_from,
        {{ whole_sum('counts.persons') }} as persons
    from prorated_counts as counts
    semi join bands on {{ same('counts', 'bands', 'study table_name year age') }}
    where {{ only_studies(ref('study_settings'), smooths, 'counts.study') }}
    group by all
),

series as (
    select
        {{ series | join(', ') }},
        min(age_from) as first_age
    from counts
    group by all
)

select
    series.* exclude (first_age),
    bands.smoothing,
    bands.group_from,
    bands.age,
    bands.age_from,
    bands.age_to,
    case when counts.age_from is null then 0 else counts.persons end as persons
from series
inner join bands on {{ same('series', 'bands', 'study table_name year') }} and series.first_age <= bands.age_from
left join counts on {{ same('series', 'counts', smoothing_series()) }} and bands.age_from = counts.age_from
