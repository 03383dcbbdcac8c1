-- The cells that a study's smoother works on: one for each series and band.

{% set smooths = "smoothing != 'none'" %}

with

counts as (select * from {{ ref('prorated_counts') }}),

settings as (select * from {{ ref('study_settings') }}),

bands as (select * from {{ ref('five_year_bands') }})

select
    counts.{{ smoothing_series().split() | join(', counts.') }},
    settings.smoothing,
    bands.group_from,
    bands.age,
    bands.age_from,
    bands.age_to,
    {{ whole_sum('counts.persons') }} as persons
from counts
inner join bands on {{ same('counts', 'bands', 'study table_name year age') }}
inner join settings on bands.study = settings.study
where settings.{{ smooths }} and {{ only_studies(ref('study_settings'), smooths, 'counts.study') }}
group by all
