-- Boundaries that would lose or double people or that match nothing, and kinds that don't fit the counts.

with

regions as not materialized (select * from {{ ref('region_weights') }}),

typed_areas as (select * from {{ ref('typed_areas') }}),

boundaries as (select * from {{ ref('typed_boundaries') }}),

counted_studies as (select distinct study from regions),

uses as (
    select
        study,
        boundary_line as line,
        -- Six decimals are enough for thirds.
        max(case when abs(all_weights - 1) > 1e-5 then all_weights end) as wrong_sum
    from regions
    where boundary_line is not null
    group by all
),

places as (
    select * from {{ ref('printed_places') }}
    where dimension = 'area'
),

areas as (
    select
        areas.*,
        exists(
            select 1 from regions
            where
                regions.study = areas.study
                and regions.dimension = 'area'
                and areas.area in (regions.place, regions.region)
        ) as has_counts
    from typed_areas as areas
    where areas.kind in ('reference', 'abroad') and areas.study in (select counted_studies.study from counted_studies)
)

select
    boundaries.study,
    boundaries.file,
    boundaries.line,
    case when uses.line is null then 'area' when uses.wrong_sum is null then 'region' else 'weight' end as column_name,
    case column_name
        when 'area' then boundaries.area
        when 'region' then boundaries.region
        else {{ number_label('boundaries.weight') }}
    end as value,
    case column_name
        when 'area'
            then
                'The ' || boundaries.year || ' census counts no such area. Check the name and the year; '
                || 'in place of a parent, name its parts or its remainder.'
        when 'region' then 'This word has a meaning of its own and can''t name a region. Choose another.'
        else
            'The weights of ' || boundaries.area || ' in ' || boundaries.year || ' sum to '
            || {{ number_label('uses.wrong_sum') }} || '. Make them sum to 1; the region `excluded` can take a share.'
    end as problem
from boundaries
inner join counted_studies on boundaries.study = counted_studies.study
left join uses on {{ same('boundaries', 'uses', 'study line') }}
where uses.line is null or uses.wrong_sum is not null or boundaries.region in ('total', 'all')

union all

select
    study,
    file,
    line,
    'area' as column_name,
    area as value,
    case
        when kind = 'reference' then 'No census counts this reference area. Check its name, or add its counts.'
        else 'A place abroad is a birthplace only, but a census counts it as an area. Clear `kind`, or exclude it.'
    end as problem
from areas
where has_counts = (kind = 'abroad')

union all

select
    parts.study,
    {{ seed_file('parts.study', 'parts.table_name') }} as file,
    parts.line,
    'area' as column_name,
    parts.place as value,
    'This is a remainder, which is worked out from its parent, yet it is printed too. '
    || 'Remove its rows, or clear `remainder` in areas so that the parent is a total.' as problem
from places as parts
where parts.place = parts.taken_from
