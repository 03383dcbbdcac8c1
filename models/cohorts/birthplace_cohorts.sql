-- Each area's cohorts by birthplace. Those whose birthplace is still unknown are left out.

select
    study,
    start_year,
    end_year,
    area,
    is_reference,
    birthplace,
    subgroup,
    sex,
    age,
    age_from,
    age_to,
    is_born,
    population_start,
    births,
    population_base,
    population_end,
    note
from {{ ref('aligned_counts') }}
where by_birthplace and birthplace != 'unknown' and {{ only_studies(ref('numbered_cohorts'), 'by_birthplace') }}
