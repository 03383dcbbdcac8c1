-- Each area's size and sexes at both ends of each interval, and those of the areas together.

with

age_indices as (select * from {{ ref('age_indices') }}),

pairs as (select * from {{ ref('census_pairs') }}),

areas as (select * from {{ ref('study_areas') }}),

sizes as (
    select
        study,
        year,
        area,
        {% for name, column in {'': 'population', '_children': 'children', '_elders': 'elders'}.items() %}
            {% for sex in ['male', 'female'] %}
                max({{ column }}) filter (where sex = '{{ sex }}') as {{ sex }}{{ name or 's' }},
            {% endfor %}
        {% endfor %}
        max(population) filter (where sex = 'all') as population
    from age_indices
    group by study, year, area
)

select
    pairs.*,
    at_end.area,
    count(*) filter (where at_end.area != 'all' and areas.kind is distinct from 'reference')
        over (partition by pairs.study, pairs.start_year) as areas,
    case
        when at_end.area = 'all' then 'The study as a whole'
        else concat(areas.area_name, ' (' || nullif(areas.area, areas.area_name) || ')')
    end as place,
    coalesce(areas.kind = 'new', false) as is_new,
    {% for column in ['population', 'males', 'females', 'male_children', 'female_children', 'male_elders', 'female_elders'] %}
        at_start.{{ column }} as {{ column }}_start,
        at_end.{{ column }} as {{ column }}_end{{ ',' if not loop.last }}
    {% endfor %}
from pairs
inner join sizes as at_end on pairs.study = at_end.study and pairs.end_year = at_end.year
left join sizes as at_start on {{ same('at_end', 'at_start', 'study area') }} and pairs.start_year = at_start.year
left join areas on {{ same('at_end', 'areas', 'study area') }}
