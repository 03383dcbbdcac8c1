-- depends_on: {{ ref('input_problems') }}

with

indices as (select * from {{ ref('age_indices') }}),

areas as (select * from {{ ref('study_areas') }})

select
    indices.study,
    indices.year,
    indices.area,
    coalesce(areas.area_name, indices.area) as area_name,
    indices.sex,
    indices.population,
    indices.whipple,
    indices.myers,
    indices.myers_all_ages,
    indices.age_ratio_score,
    indices.sex_ratio_score,
    indices.un_index,
    indices.note
from indices
left join areas on {{ same('indices', 'areas', 'study area') }}
