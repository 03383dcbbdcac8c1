-- The share of each cohort that the second census finds again, in a closed population.
-- Above 1 where the first census missed more of the cohort than the second did.

select
    study,
    start_year,
    end_year,
    'census_ratio' as method,
    'all' as area,
    'all' as birthplace,
    subgroup,
    sex,
    age,
    case
        when is_lone then null
        when population_base > 0 and population_end >= 0 then population_end / population_base
    end as survival_ratio,
    is_closed,
    case
        when population_base is null then 'no survival ratio: too few areas give this cohort at both censuses'
        when population_base < 0 or population_end < 0 then 'no survival ratio: external migrants outnumber the cohort'
        when population_base = 0 then 'no survival ratio: the cohort is empty at the first census'
        when is_lone then 'no survival ratio: this subgroup lives in one area, which would be measured against itself'
    end as note
from {{ ref('closed_cohorts') }}
where not (is_born and population_base is null)
