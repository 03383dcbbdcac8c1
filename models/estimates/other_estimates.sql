-- The estimates by the methods that a study doesn't use for net_migration.

{{ config(materialized=view_or_table()) }}

{% set is_other = 'reason is null and not is_chosen and not is_for_children' %}

with

estimates as (select * from {{ ref('estimate_intervals') }}),

methods as (select * from {{ ref('method_choices') }})

select estimates.*
from estimates
inner join methods on {{ same('estimates', 'methods', 'study start_year end_year method') }}
where not methods.is_chosen and {{ only_studies(ref('method_choices'), is_other, 'estimates.study') }}
