-- The cohorts' edges, less those that would leave a cohort narrower than the study's `cohort_width`.

{% set interval = 'study table_name start_year end_year' %}
{% set interval_columns = interval.split() | join(', ') %}

with recursive

cohort_edges as (select * from {{ ref('cohort_edges') }}),

settings as (select * from {{ ref('study_settings') }}),

cohorts as (
    select
        edges.*,
        ceil(settings.cohort_width) as width,
        lead(edges.edge) over (
            partition by edges.study, edges.table_name, edges.start_year, edges.end_year order by edges.edge
        ) as next_edge
    from cohort_edges as edges
    inner join settings on edges.study = settings.study
    where edges.divides_cohorts and settings.cohort_width > 1
),

-- Only like is pooled with like: those born in the interval, those whom the first census counted,
-- and those whom it left out. The open group stays as it is.
stretches as (
    select
        *,
        min(edge) over stretch as stretch_from,
        max(next_edge) over stretch as stretch_to
    from cohorts
    window stretch as (
        partition by
            {{ interval_columns }}, next_edge <= years, greatest(edge, years) >= first_start, next_edge <= last_start
    )
),

-- A cohort ends on a multiple of the width if one is near, and leaves no narrow remainder.
steps as (
    select
        starts.{{ interval.split() | join(', starts.') }},
        starts.edge,
        coalesce(
            min(ends.edge) filter (where ends.edge % starts.width = 0 and ends.edge < starts.edge + 2 * starts.width),
            min(ends.edge)
        ) as next_edge
    from stretches as starts
    inner join stretches as ends on {{ same('starts', 'ends', interval) }}
    where ends.edge between starts.edge + starts.width and starts.stretch_to - starts.width
    group by all
),

kept as (
    select
        {{ interval_columns }},
        edge
    from stretches
    where edge = stretch_from
    union all
    select
        steps.{{ interval.split() | join(', steps.') }},
        steps.next_edge as edge
    from kept
    inner join steps on {{ same('kept', 'steps', interval ~ ' edge') }}
),

dropped as (
    select cohorts.* from cohorts
    anti join kept on {{ same('cohorts', 'kept', interval ~ ' edge') }}
)

select edges.* replace (edges.divides_cohorts and dropped.edge is null as divides_cohorts)
from cohort_edges as edges
left join dropped on {{ same('edges', 'dropped', interval ~ ' edge') }}
