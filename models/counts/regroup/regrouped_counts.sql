-- Counts by region, class and shared age band. A region has a row for each of its parts, some negative
-- where a city is taken out of its state: always sum `persons`, which is null for a suppressed cell.

{% set is_bridged = any_study(ref('subgroup_weights'), 'is_bridged') %}

with

corrected_cells as (
    select
        *,
        false as is_reference
    from {{ ref('corrected_cells') }}
),

bands as (select * from {{ ref('shared_age_bands') }}),

-- Most places are their own region, and need no looking up.
regions as not materialized (
    select * from {{ ref('region_weights') }}
    where (is_regrouped or is_reference) and {{ only_studies(ref('region_weights'), 'is_regrouped or is_reference') }}
),

counts as (
    {{ regroup('corrected_cells', 'regions', 'study table_name year') }}
)

select
    counts.study,
    counts.table_name,
    bands.is_population,
    counts.year,
    counts.area,
    counts.is_reference,
    counts.birthplace,
    {{ 'subgroups.to_subgroup' if is_bridged else 'counts.subgroup' }} as subgroup,
    counts.sex,
    bands.band as age,
    bands.band_from as age_from,
    bands.band_to as age_to,
    counts.persons {{ '* subgroups.weight' if is_bridged }} as persons
from counts
inner join bands on {{ same('counts', 'bands', 'study table_name year age') }}
{% if is_bridged %}
    inner join {{ ref('subgroup_weights') }} as subgroups
        on {{ same('counts', 'subgroups', 'study table_name year subgroup') }} and subgroups.is_kept
{% endif %}
