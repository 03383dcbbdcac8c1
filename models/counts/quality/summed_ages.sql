-- Each area's sums of ages as lists, with rows for the area `all`, which is the study's areas together,
-- and for the sex `all`, which is both.

select
    study,
    year,
    coalesce(sums.area, 'all') as area,
    coalesce(sums.sex, 'all') as sex,
    max(first_age) as first_age,
    bool_or(has_suppressed) as has_suppressed,
    sum(population) as population,
    sum(at_whipple_ages) as at_whipple_ages,
    coalesce(sum(at_round_ages), 0) as at_round_ages,
    {{ list_of_sums('blended_', range(10)) }} as blended,
    {{ list_of_sums('evenly_blended_', range(10)) }} as evenly_blended,
    {{ list_of_sums('aged_', range(0, 75, 5)) }} as five_year_groups
from {{ ref('age_sums') }} as sums
group by study, year, is_reference, cube(sums.area, sums.sex)
-- A census without sexes has no second row for both, and reference areas are in no sum.
having sums.sex is distinct from 'all' and (sums.area is not null or not is_reference)
