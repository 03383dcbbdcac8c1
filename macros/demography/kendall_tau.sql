{#- Kendall's tau-b between two columns, for each group of a relation: the keys, `figures`, `kendall_tau`. -#}
{% macro kendall_tau(relation, keys, x, y) -%}
with {{ intercensal.kendall_steps(relation, keys, x, y) }}

select * from taus
{%- endmacro %}

{#- The same as steps for a `with`, the last of them `taus`. DuckDB 1.4 can't read a view in which one
    `with` is nested in another.

    Comparing all pairs would take billions of steps for tens of thousands of areas. So discordant pairs
    are counted as a radix sort would meet them: in the order of x, a row is discordant with each earlier
    row whose rank in y agrees with its own down to some binary digit, and there has 1 for its 0. -#}
{% macro kendall_steps(relation, keys, x, y) -%}
{%- set by = keys | join(', ') -%}

tau_ranks as materialized (
    select
        {{ by }},
        row_number() over (partition by {{ by }} order by {{ x }}, {{ y }}) - 1 as earlier,
        dense_rank() over (partition by {{ by }} order by {{ y }}) - 1 as y_rank,
        dense_rank() over (order by {{ by }}) as tau_group,
        count(*) over (partition by {{ by }}) as figures,
        (count(*) over (partition by {{ by }}, {{ x }}) - 1) / 2 as tied_in_x,
        (count(*) over (partition by {{ by }}, {{ y }}) - 1) / 2 as tied_in_y,
        (count(*) over (partition by {{ by }}, {{ x }}, {{ y }}) - 1) / 2 as tied_in_both
    from {{ relation }}
    where {{ x }} is not null and {{ y }} is not null
),

tau_digits as (
    select
        tau_group,
        (y_rank >> digit) & 1 as is_one,
        sum(is_one) over (
            partition by tau_group, digit, y_rank >> (digit + 1) order by earlier rows unbounded preceding
        ) as ones_so_far
    from (
        select tau_group, earlier, y_rank, unnest(range(cast(floor(log2(figures)) as bigint) + 1)) as digit
        from tau_ranks
    )
),

tau_pairs as (
    select
        {{ by }},
        tau_group,
        count(*) as figures,
        sum(earlier) as pairs,
        sum(tied_in_x) as tied_in_x,
        sum(tied_in_y) as tied_in_y,
        sum(tied_in_both) as tied_in_both
    from tau_ranks
    group by all
),

taus as (
    select
        {{ by }},
        figures,
        -- Concordant less discordant pairs: every untied pair is one or the other.
        (pairs - tied_in_x - tied_in_y + tied_in_both - 2 * discordant)
        / nullif(sqrt((pairs - tied_in_x) * (pairs - tied_in_y)), 0) as kendall_tau
    from tau_pairs
    inner join (
        select tau_group, sum((1 - is_one) * ones_so_far) as discordant from tau_digits group by tau_group
    ) using (tau_group)
)
{%- endmacro %}
