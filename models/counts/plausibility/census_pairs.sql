-- The censuses that a warning can be about: those of each interval, or a study's only one paired with itself.

select
    study,
    year as start_year,
    coalesce(next_year, year) as end_year,
    {{ seed_file('study', 'table_name') }} as counts_file,
    {{ seed_file('study', "'settings'") }} as settings_file
from {{ ref('study_censuses') }}
where is_population
qualify next_year is not null or count(*) over (partition by study) = 1
