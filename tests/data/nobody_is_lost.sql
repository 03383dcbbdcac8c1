-- In every census that boundaries, remainders or subgroup shares change, each person counted ends in exactly one
-- region or is excluded.

-- depends_on: {{ ref('studies') }}

with

regions as not materialized (select * from {{ ref('region_weights') }}),

censuses as materialized (
    select distinct
        study,
        table_name,
        year
    from regions
    where is_regrouped
    union
    select
        study,
        table_name,
        year
    from {{ ref('subgroup_weights') }}
    where is_bridged
),

-- A city inside a state is in the state's count already.
kept_shares as materialized (
    select
        places.study,
        places.table_name,
        places.year,
        places.dimension,
        places.place,
        case when places.taken_from is null then 1 else 0 end
        - coalesce(sum(regions.weight) filter (where regions.region = 'excluded'), 0) as share
    from {{ ref('printed_places') }} as places
    semi join censuses on {{ same('places', 'censuses', 'study table_name year') }}
    left join regions on {{ same('places', 'regions', 'study table_name year dimension place') }}
    group by places.study, places.table_name, places.year, places.dimension, places.place, places.taken_from
),

kept_subgroups as (
    select
        study,
        table_name,
        year,
        subgroup,
        coalesce(sum(weight) filter (where is_kept), 0) as share
    from {{ ref('subgroup_weights') }}
    group by all
),

-- A remainder that rounding left below zero is raised to it.
raised as (
    select
        study,
        table_name,
        year,
        -sum(persons) as persons
    from {{ ref('negative_remainders') }}
    group by all
),

counted as (
    select
        counts.study,
        counts.table_name,
        counts.year,
        sum(counts.persons * areas.share * birthplaces.share * subgroups.share) as persons
    from {{ ref('corrected_cells') }} as counts
    {% for dimension in ['area', 'birthplace'] %}
        inner join kept_shares as {{ dimension }}s
            on
                {{ same('counts', dimension ~ 's', 'study table_name year') }}
                and counts.{{ dimension }} = {{ dimension }}s.place
                and {{ dimension }}s.dimension = '{{ dimension }}'
    {% endfor %}
    inner join kept_subgroups as subgroups on {{ same('counts', 'subgroups', 'study table_name year subgroup') }}
    group by all
),

regrouped as (
    select
        counts.study,
        counts.table_name,
        counts.year,
        sum(counts.persons) as persons
    from {{ ref('prorated_counts') }} as counts
    inner join censuses on {{ same('counts', 'censuses', 'study table_name year') }}
    group by all
)

select
    counted.*,
    regrouped.persons as regrouped
from counted
left join regrouped on {{ same('counted', 'regrouped', 'study table_name year') }}
left join raised on {{ same('counted', 'raised', 'study table_name year') }}
where
    abs(counted.persons + coalesce(raised.persons, 0) - coalesce(regrouped.persons, 0))
    > 1e-6 + counted.persons * 1e-10
