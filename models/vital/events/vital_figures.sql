-- Each figure of `vital` with each interval that its period overlaps; with none, `start_year` is null.

{% set measures = [
    'births', 'deaths', 'mean_population', 'births_per_1000', 'deaths_per_1000', 'net_migration',
    'growth_percent', 'e10', 'model_level'
] %}

with

typed_vital as (select * from {{ ref('typed_vital') }}),

settings as (select * from {{ ref('study_settings') }}),

intervals as (
    select * from {{ ref('study_intervals') }}
    where is_population
),

figures as (
    select
        *,
        unnest({{ ['model_family'] + measures }}) as measure,
        unnest([null, {{ measures | join(', ') }}]) as value
    from typed_vital
    where study in (select intervals.study from intervals)
)

select
    figures.study,
    figures.file,
    figures.line,
    figures.start_year as period_start,
    figures.end_year as period_end,
    intervals.start_year,
    intervals.end_year,
    greatest(figures.start_year, intervals.start_year) as overlap_start,
    least(figures.end_year, intervals.end_year) as overlap_end,
    {% for dimension in ['area', 'sex', 'age'] %}
        coalesce(nullif(figures.{{ dimension }}, 'total'), 'all') as {{ dimension }},
    {% endfor %}
    case
        -- Whoever is born in an area is a native of it, so the natives' births are all the births.
        when figures.measure = 'births' and lower(figures.subgroup) = lower(settings.native_subgroup) then 'all'
        else coalesce(nullif(figures.subgroup, 'total'), 'all')
    end as subgroup,
    figures.age_from,
    figures.age_to,
    figures.measure,
    figures.value,
    case when figures.measure = 'model_family' then figures.model_family end as model_family
from figures
inner join settings on figures.study = settings.study
left join intervals
    on
        figures.study = intervals.study
        and least(figures.end_year, intervals.end_year) > greatest(figures.start_year, intervals.start_year)
where figures.value is not null or (figures.measure = 'model_family' and figures.model_family is not null)
