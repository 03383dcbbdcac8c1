{% set keys = 'study start_year end_year measure method other_method subgroup sex age age_from age_to'.split() %}

with

method_differences as (select * from {{ ref('method_differences') }}),

figures as materialized (
    select
        *,
        min(age) over stratum != max(age) over stratum as has_several_ages
    from method_differences
    window stratum as (partition by study, start_year, end_year, measure, method, other_method, subgroup, sex)
),

with_all_ages as (
    select * exclude (difference, relative_difference, has_several_ages) from figures
    union all by name
    select
        * exclude (age, age_from, age_to, value, other_value, difference, relative_difference, has_several_ages),
        'all' as age,
        sum(value) as value,
        sum(other_value) as other_value
    from figures
    where has_several_ages
    group by all
),

-- An exchange is ranked once, in the direction in which the first method finds it to run
-- (Eldridge and Kim, chapter V, footnote 2). Rounding keeps binary noise from breaking a tie.
compared as (
    select
        *,
        round(value, 6) as x,
        round(other_value, 6) as y
    from with_all_ages
    where measure != 'net_exchange' or x > 0 or (x = 0 and (y > 0 or (y = 0 and area < origin)))
),

{{ kendall_steps('compared', keys, 'x', 'y') }}

select
    {{ keys | join(',\n    ') }},
    figures,
    kendall_tau,
    case when kendall_tau is null then 'one method gives every figure the same value, so none can be ranked' end as note
from taus
