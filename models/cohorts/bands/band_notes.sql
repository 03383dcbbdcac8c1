-- What was assumed about an area's count in an age band, to be noted on each cohort that takes from it.

with

bands as (select * from {{ ref('census_bands') }}),

unknown_ages as (select * from {{ ref('unknown_age_shares') }}),

remainders as (select * from {{ ref('negative_remainders') }}),

assumed as (
    select
        *,
        case
            when unknown_share > 1 - 1e-9
                then 'the ' || year || ' ages of ' || area || ' are all unknown, and borrowed from the other areas'
            else 'most ' || year || ' ages of ' || area || ' are unknown, and prorated'
        end as note
    from unknown_ages
    where unknown_share > 0.5
    union all by name
    select
        *,
        'rounding left the ' || year || ' remainder ' || {{ number_label('-persons') }} || ' below zero, taken as 0'
            as note
    from remainders
)

select
    assumed.study,
    assumed.table_name,
    assumed.year,
    assumed.area,
    assumed.birthplace,
    assumed.subgroup,
    assumed.sex,
    bands.age,
    string_agg(assumed.note, '; ' order by assumed.note) as note
from assumed
inner join bands on {{ same('assumed', 'bands', 'study table_name year') }}
where assumed.age = bands.age or bands.age_from between assumed.age_from and {{ upper_age('assumed.age_to') }}
group by all
