-- depends_on: {{ ref('input_problems') }}

select
    boundaries.study,
    boundaries.line,
    boundaries.table as table_name,
    boundaries.year,
    boundaries.area,
    boundaries.region,
    boundaries.weight,
    lower(boundaries.region) = 'excluded' as is_excluded,
    boundaries.reason,
    boundaries.source
from {{ ref('typed_boundaries') }} as boundaries
