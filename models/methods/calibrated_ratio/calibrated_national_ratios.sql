-- The nation's calibrated ratios. Each area's, with its own mortality, stand beside its estimates.

select
    study,
    start_year,
    end_year,
    'calibrated_ratio' as method,
    'all' as area,
    'all' as birthplace,
    subgroup,
    sex,
    age,
    survival_ratio,
    is_closed,
    case
        when population_base is null then 'no survival ratio: too few areas give this cohort at both censuses'
        when population_base = 0 then 'no survival ratio: the cohort is empty at the first census'
    end as note
from {{ ref('national_migration') }}
where not (is_born and population_base is null)
