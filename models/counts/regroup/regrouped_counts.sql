-- Counts by region and shared age band. A region has a row for each of its parts, some negative
-- where a city is taken out of its state: always sum `persons`.

with

corrected_cells as (select * from {{ ref('corrected_cells') }}),

bands as (select * from {{ ref('shared_age_bands') }}),

-- Most places are their own region, and need no looking up.
regions as not materialized (
    select * from {{ ref('region_weights') }}
    where (is_regrouped or is_reference) and {{ only_studies(ref('region_weights'), 'is_regrouped or is_reference') }}
),

regrouped as (
    select
        counts.*,
        coalesce(areas.region, counts.area) as area_region,
        coalesce(birthplaces.region, counts.birthplace) as birthplace_region,
        coalesce(areas.is_reference, false) as is_reference,
        -- Splitting an area must not turn those who live where they were born into migrants.
        coalesce(areas.is_split and birthplaces.is_split and counts.area = counts.birthplace, false) as stay_together,
        coalesce(areas.weight, 1) * case when stay_together then 1 else coalesce(birthplaces.weight, 1) end as weight
    from corrected_cells as counts
    {% for dimension in ['area', 'birthplace'] %}
        left join regions as {{ dimension }}s
            on
                {{ same('counts', dimension ~ 's', 'study table_name year') }}
                and counts.{{ dimension }} = {{ dimension }}s.place
                and {{ dimension }}s.dimension = '{{ dimension }}'
    {% endfor %}
)

select
    counts.study,
    counts.table_name,
    bands.is_population,
    counts.year,
    counts.area_region as area,
    counts.is_reference,
    counts.birthplace_region as birthplace,
    counts.subgroup,
    counts.sex,
    bands.band as age,
    bands.band_from as age_from,
    bands.band_to as age_to,
    counts.persons * counts.weight as persons
from regrouped as counts
inner join bands on {{ same('counts', 'bands', 'study table_name year age') }}
where counts.area_region != 'excluded' and (counts.area_region = counts.birthplace_region or not counts.stay_together)
