-- Each two methods, or sets of streams, that an interval has figures for.

with

printed_moves as (select * from {{ ref('printed_moves') }}),

method_choices as (select * from {{ ref('method_choices') }}),

tabulations as (
    select distinct
        study,
        start_year,
        end_year,
        tabulation
    from printed_moves
),

methods as (
    select
        study,
        start_year,
        end_year,
        method,
        false as is_sparse
    from method_choices
    where reason is null and not is_for_children
    union
    select
        study,
        start_year,
        end_year,
        unnest(
            case tabulation when 'streams' then ['moves'] else ['moves', 'moves_by_birthplace', 'primary_moves'] end
        ) as method,
        true as is_sparse
    from tabulations
)

select
    firsts.study,
    firsts.start_year,
    firsts.end_year,
    firsts.method,
    firsts.is_sparse,
    seconds.method as other_method,
    seconds.is_sparse as other_is_sparse
from methods as firsts
inner join methods as seconds
    on {{ same('firsts', 'seconds', 'study start_year end_year') }} and firsts.method < seconds.method
