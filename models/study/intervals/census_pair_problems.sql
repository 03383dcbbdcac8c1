-- What one census of a pair has and the other lacks.

with

censuses as (select * from {{ ref('study_censuses') }}),

counted_series as (select * from {{ ref('counted_series') }}),

region_weights as (select * from {{ ref('region_weights') }}),

areas as (select * from {{ ref('study_areas') }}),

-- Subgroups that only the reference area has are never estimated.
estimated_groups as (
    select
        study,
        table_name,
        year,
        subgroup,
        sex,
        min(line) as line
    from counted_series
    where sex != 'unknown'
    group by study, table_name, year, subgroup, sex, is_reference
    qualify not is_reference or bool_and(is_reference) over (partition by study, table_name)
),

strata as (
    select
        study,
        table_name,
        year,
        dimension as column_name,
        region as value,
        min(line) as line
    from region_weights
    where region != 'excluded' and not (dimension = 'birthplace' and region = 'unknown')
    group by all
    union all
    select
        study,
        table_name,
        year,
        case
            when subgroup = 'all' then 'sex'
            when sex = 'all' then 'subgroup'
            else 'subgroup, sex'
        end as column_name,
        coalesce(nullif(concat_ws(', ', nullif(subgroup, 'all'), nullif(sex, 'all')), ''), 'all') as value,
        min(line) as line
    from estimated_groups
    group by all
    union all
    select
        study,
        table_name,
        year,
        'age' as column_name,
        'age groups' as value,
        line
    from censuses
    where has_ages
),

unpaired as (
    select
        strata.study,
        strata.table_name,
        censuses.year as start_year,
        censuses.next_year as end_year,
        strata.column_name,
        strata.value,
        min(strata.year) as found_in,
        min(strata.line) as line
    from censuses
    inner join strata
        on {{ same('censuses', 'strata', 'study table_name') }} and strata.year in (censuses.year, censuses.next_year)
    where censuses.next_year is not null
    group by all
    having count(*) = 1
)

select
    unpaired.study,
    {{ seed_file('unpaired.study', 'unpaired.table_name') }} as file,
    unpaired.line,
    unpaired.column_name,
    unpaired.value,
    'The ' || unpaired.found_in || ' census has this, but the '
    || (unpaired.start_year + unpaired.end_year - unpaired.found_in) || ' census doesn''t. '
    || case
        when unpaired.column_name not in ('area', 'birthplace') then 'Give both censuses the same classes.'
        when unpaired.found_in = unpaired.end_year
            then 'Join it to a region in `boundaries`, or give it the kind `new` in `areas`.'
        else 'Join it to a region in `boundaries`, or to the region `excluded`.'
    end as problem
from unpaired
left join areas on unpaired.study = areas.study and unpaired.value = areas.area
where not (
        unpaired.column_name in ('area', 'birthplace')
        and unpaired.found_in = unpaired.end_year
        and areas.kind is not distinct from 'new'
    )
