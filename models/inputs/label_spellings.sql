-- Each year, name, sex and age as it was typed, so that millions of cells cost a few readings.

with

labels as (
    {{ typed_labels() }}
)

select
    study,
    kind,
    typed,
    cast(sum(uses) as bigint) as uses
from labels
where typed is not null
group by all
