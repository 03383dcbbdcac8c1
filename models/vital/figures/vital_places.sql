-- The share of each printed place that `boundaries` gives to each region, at either census of an
-- interval, for the regions that it touches in studies with vital figures.

with

intervals as (
    select * from {{ ref('study_intervals') }}
    where is_population and study in (select vital.study from {{ ref('typed_vital') }} as vital)
),

interval_weights as (select * from {{ ref('interval_weights') }}),

parts as (
    select
        intervals.study,
        intervals.start_year,
        weights.place,
        weights.region,
        weights.weight,
        weights.year = intervals.start_year as is_first,
        count(*) over one_census = 1 as is_alone,
        bool_or(weights.place = weights.region) over one_census as has_namesake
    from intervals
    inner join interval_weights as weights on {{ same('intervals', 'weights', 'study table_name start_year') }}
    -- A remainder has no figures of its own as printed: its state is a district, which lends rates.
    where weights.dimension = 'area' and weights.place = weights.unit and weights.weight > 0
    window one_census as (partition by intervals.study, intervals.start_year, weights.year, weights.region)
),

shares as (
    select
        study,
        start_year,
        place,
        region,
        sum(case when is_first then weight else 0 end) as weight_first,
        sum(case when is_first then 0 else weight end) as weight_second,
        bool_and(is_alone) as is_alone,
        bool_or(has_namesake) as is_beside_namesake
    from parts
    group by all
)

select
    *,
    sum(weight_first) over one_place > 0 as in_first,
    sum(weight_second) over one_place > 0 as in_second,
    (study, start_year, place) in (select (shares.study, shares.start_year, shares.region) from shares) as is_region
from shares
window
    one_place as (partition by study, start_year, place),
    one_region as (partition by study, start_year, region)
qualify bool_or(place != region) over one_place or bool_or(place != region) over one_region
