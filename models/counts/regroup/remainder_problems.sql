-- Remainders that are further below zero than rounding explains.

select
    study,
    {{ seed_file('study', 'table_name') }} as file,
    line,
    'area' as column_name,
    part as value,
    'Taking the parts out of their parent leaves ' || {{ number_label('persons') }} || ' people in '
    || {{ series_label('cells') }} || coalesce(', age ' || nullif(age, 'all'), '')
    || '. Check that cell in both. If the counts are rounded, a `total_tolerance` of '
    || {{ number_label('-persons') }} || ' takes it as 0.' as problem
from {{ ref('negative_remainders') }} as cells
where not is_rounding
