-- depends_on: {{ ref('input_problems') }}

with

stocks as (select * from {{ ref('lifetime_stocks') }}),

balances as (select * from {{ ref('lifetime_balances') }}),

streams as (
    select stocks.* from stocks
    semi join balances
        on {{ same('stocks', 'balances', 'study year area') }} and (balances.is_birthplace or balances.is_in_birthplace)
    where stocks.is_migrant
)

select
    streams.study,
    streams.year,
    streams.birthplace,
    streams.area,
    streams.area_name,
    streams.subgroup,
    streams.sex,
    streams.persons as migrants,
    back.persons as counterstream,
    streams.persons - back.persons as net_migration,
    case
        when back.study is null then 'the table has no stream back'
        when net_migration is null then 'a count is unknown'
    end as note
from streams
left join streams as back
    on
        {{ same('streams', 'back', 'study year subgroup sex') }}
        and streams.birthplace = back.area and streams.area = back.birthplace
