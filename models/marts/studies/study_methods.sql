select
    study,
    start_year,
    end_year,
    method,
    is_for_children,
    reason is null as is_available,
    is_chosen,
    reason
from {{ ref('method_choices') }}
