-- What the report reads, for the studies asked for. Every sum travels with a count of the null
-- figures that it passes over, so that the page can say so.

create temp macro period(start_year, end_year) as start_year || '–' || end_year;

create temp table report_cohorts as
select
    estimates.* exclude (net_forward, net_reverse, net_average, rate_of_expected, rate_of_mean),
    period(estimates.start_year, estimates.end_year) as period,
    (coalesce(estimates.population_start, 0) + estimates.population_end) / 2 as mean_population,
    methods.is_chosen,
    bands.ratio_step,
    bands.net_at_lower_ratio,
    bands.net_at_higher_ratio
from (select * from net_migration_by_method where study in ($studies)) as estimates
inner join study_methods as methods using (study, start_year, end_year, method)
left join (select * from sensitivity where study in ($studies)) as bands
    using (study, start_year, end_year, method, area, subgroup, sex, age);

create temp table report_streams as
select
    study, period(start_year, end_year) as period, method, birthplace, area, area_name, subgroup,
    age, age_from, is_in_born, is_foreign_born,
    sum(net_migration) as net,
    count(*) - count(net_migration) as missing
from migration_streams
where study in ($studies)
group by all;

-- Birthplaces that no method can use still have rows, all null.
delete from report_streams where study not in (select study from report_streams where net is not null);

create temp table report_moves as
select
    study, period(start_year, end_year) as period, origin, area, area_name, subgroup,
    sex, age_from, age_to, sum(migrants) as migrants
from gross_migration
where study in ($studies)
group by all;

create temp table report_ratios as
select *, period(start_year, end_year) as period
from survival_ratios
where study in ($studies);

create temp table report_components as select * from components_of_change where study in ($studies);

create temp table report_adjusted as select * from adjusted_net_migration where study in ($studies);

create temp table report_birthplace_checks as select * from birthplace_checks where study in ($studies);

create temp table report_intervals as
select study, period(start_year, end_year) as period, area, net_low as low, net_high as high
from area_migration
where study in ($studies) and net_low is not null;

create temp table report_lifetime as select *, year::varchar as census from lifetime_migration where study in ($studies);

create temp table report_lifetime_streams as
select *, year::varchar as census from lifetime_streams where study in ($studies);

create temp table report_stocks as
select *, period(start_year, end_year) as period from net_migration_from_stocks where study in ($studies);

create temp table report_indices as
select *, coalesce(period(start_year, end_year), end_year::varchar) as period
from migration_indices
where study in ($studies);

create temp table report_age_quality as select * from age_quality where study in ($studies);

create temp table report_natives as
select
    study, period, area, subgroup, age, age_from,
    case when bool_or(is_in_born) then sum(net) filter (is_in_born) else 0 end as in_born,
    case when bool_and(is_in_born) then 0 else sum(net) filter (not is_in_born) end as out_born,
    sum(missing) as missing
from report_streams
group by study, period, area, subgroup, age, age_from
union all
select
    study, period(start_year, end_year), area, 'all', age, age_from,
    sum(native_net_migration),
    sum(non_native_net_migration),
    2 * count(*) - count(native_net_migration) - count(non_native_net_migration)
from native_migration
where study in ($studies) and study not in (select study from report_streams)
group by all
union all
select
    study, period(start_year, end_year), area, subgroup, age, age_from,
    sum(if(is_in_born, net_migration, 0)),
    sum(if(is_in_born, 0, net_migration)),
    count(*) - count(net_migration)
from moves_by_birthplace
where study in ($studies) and (study, period(start_year, end_year)) not in (select study, period from report_cohorts)
group by all;

-- Each area's balance. Where no cohort has an estimate, moves, vital statistics or birthplace
-- stocks may still give one, in that order.
create temp table report_totals as
with moves as (
    select study, period, area, area_name, subgroup, migrants as net from report_moves
    union all
    select study, period, origin, null, subgroup, -migrants from report_moves
),

totals as (
    select
        study, period, area, area_name, subgroup, 'cohorts' as basis,
        sum(net_migration) as net,
        sum(mean_population) filter (net_migration is not null) as mean_population,
        count(*) - count(net_migration) as missing,
        coalesce(sum(population_end) filter (net_migration is null), 0) as missing_people
    from report_cohorts
    where is_chosen
    group by all
    union all
    select
        study, period(start_year, end_year), area, area_name, subgroup, 'vital',
        sum(net_migration),
        sum(mean_population) filter (net_migration is not null),
        count(*) - count(net_migration),
        coalesce(sum(population_end) filter (net_migration is null), 0)
    from report_components
    group by all
    union all
    select study, period, area, max(area_name), subgroup, 'moves', sum(net), null, 0, 0
    from moves
    group by study, period, area, subgroup
    union all
    select study, period, area, area_name, subgroup, 'stocks', sum(net_migration), null, count(*) - count(net_migration), 0
    from report_stocks
    group by all
)

select * from totals
qualify basis = coalesce(
    arg_min(basis, list_position(['cohorts', 'moves', 'vital', 'stocks'], basis)) filter (net is not null)
        over (partition by study, period),
    'cohorts'
);

-- A study with no balance for any interval leads with its lifetime migration, a census at a time.
insert into report_totals
select
    study, census, area, area_name, subgroup, 'lifetime', sum(net_migration),
    sum(residents) filter (net_migration is not null), count(*) - count(net_migration), 0
from report_lifetime
where study not in (select study from report_totals where net is not null)
group by study, census, area, area_name, subgroup
qualify count(sum(net_migration)) over (partition by study, census) > 0;

delete from report_totals
where basis != 'lifetime' and study in (select study from report_totals where basis = 'lifetime');

create temp table report_areas as
with listed as (
    select study, area, area_name, abs(net) as size from report_totals
    union all
    select study, area, area_name, 0 from report_streams
    union all
    select study, area, area_name, 0 from report_moves
    union all
    select study, area, area_name, 0 from report_lifetime
),

areas as (
    select study, area, coalesce(max(area_name), area) as name, sum(size) as size
    from listed
    group by study, area
)

select
    study, area, name,
    case when count(*) over (partition by study, name) > 1 then name || ' (' || area || ')' else name end as label,
    row_number() over (partition by study order by size desc nulls last, area) as rank
from areas;
