-- The age bands of each census from which cohorts are made: the shared bands, or their parts.

with

age_splits as (select * from {{ ref('age_splits') }}),

bands as (select * from {{ ref('shared_age_bands') }}),

parts as (
    select distinct
        study,
        year,
        age as band,
        part_from,
        part_to
    from age_splits
)

select distinct
    bands.study,
    bands.table_name,
    bands.year,
    coalesce({{ age_label('parts.part_from', 'parts.part_to') }}, bands.band) as age,
    coalesce(parts.part_from, bands.band_from) as age_from,
    case when parts.band is null then bands.band_to else parts.part_to end as age_to,
    coalesce({{ age_label('parts.part_from', 'parts.part_to') }} != bands.band, false) as is_split
from bands
left join parts on {{ same('bands', 'parts', 'study year band') }} and bands.is_population
