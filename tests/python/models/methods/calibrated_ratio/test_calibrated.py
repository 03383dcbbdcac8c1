"""calibrated_ratio on projected nations, whose moves are known."""

import pandas as pd
import pytest
from models.methods.calibrated_ratio.cases_calibrated import (
    EMPTYING,
    EVEN,
    ODD,
    POOR_AND_OPEN,
    TRUTHS,
    UNEVEN,
)
from pytest import approx
from tables import by


@pytest.fixture(scope="module")
def marts(warehouse):
    names = ["net_migration_by_method", "area_migration", "warnings", "study_methods"]
    query = "select * from {} where starts_with(study, 'cal_')"
    return {name: pd.DataFrame(warehouse.rows(query.format(name))) for name in names}


def estimates(marts, study, method="calibrated_ratio"):
    rows = marts["net_migration_by_method"]
    return rows[(rows.study == study) & (rows.method == method)]


def beside_truth(marts, study, method="calibrated_ratio"):
    truth = TRUTHS[study].rename(columns={"net_migration": "true"})
    pairs = truth.merge(estimates(marts, study, method), on=list(truth.columns.drop("true")))
    assert len(pairs) == len(truth)
    return pairs


def error(marts, study, method="calibrated_ratio"):
    pairs = beside_truth(marts, study, method)
    return 100 * (pairs.net_migration - pairs.true).abs().sum(skipna=False) / pairs.true.abs().sum()


def warnings(marts, study):
    rows = marts["warnings"]
    own = ["not_closed", "miscount", "implausible_total", "implausible_deaths"]
    rows = rows[(rows.study == study) & rows.kind.isin(own)]
    return dict(zip(rows.kind, rows.message, strict=True))


# The ceilings, in per cent of true net migration, are looser where less is known.
CEILINGS = {
    5: ["by_age", "events", "odd_events", "single_ages", "closed"],
    10: [
        *["total", "rates", "uneven", "deaths", "events_only", "area_rates"],
        *["odd", "no_sex", "subgroups", "lone", "district", "reference"],
    ],
    20: ["long", "emptying", "historical"],
}


@pytest.mark.parametrize(
    ("study", "ceiling"),
    [(f"cal_{name}", top) for top, names in CEILINGS.items() for name in names],
)
def test_it_comes_near_the_true_moves_without_a_warning(marts, study, ceiling):
    assert error(marts, study) < ceiling
    assert warnings(marts, study) == {}


@pytest.mark.parametrize(
    "study", ["cal_total", "cal_rates", "cal_uneven", "cal_events", "cal_historical"]
)
def test_it_has_under_a_third_of_the_error_of_census_ratios(marts, study):
    assert error(marts, study) < error(marts, study, "census_ratio") / 3


@pytest.mark.parametrize(
    ("study", "total"),
    [
        ("cal_counts", 0),
        ("cal_total", EVEN.total),
        ("cal_subgroups", EVEN.total),
        ("cal_emptying", EMPTYING.total),
        ("cal_poor_total", POOR_AND_OPEN.total),
    ],
)
def test_the_areas_sum_to_the_nations_total(marts, study, total):
    assert estimates(marts, study).net_migration.sum() == approx(total, abs=0.01)


def test_a_total_that_names_a_subgroup_leaves_the_others_none(marts):
    sums = estimates(marts, "cal_subgroups").groupby("subgroup").net_migration.sum()
    assert sums["minority"] == approx(0, abs=0.01)


def test_a_total_of_0_closes_every_cohort(marts):
    """Areas' mortality and children are centred over all ages, so only the whole is exactly 0."""
    rows = estimates(marts, "cal_closed")
    sums = rows.groupby(["sex", "age"])[["net_migration", "population_end"]].sum()
    assert (sums.net_migration / sums.population_end).abs().max() < 0.001
    assert sums.net_migration.sum() == approx(0, abs=0.01)


@pytest.mark.parametrize(
    ("study", "nation"),
    [("cal_events", UNEVEN), ("cal_events_only", UNEVEN), ("cal_odd_events", ODD)],
)
def test_with_registers_an_areas_total_is_growth_less_natural_increase(marts, study, nation):
    first, last = (
        counts.groupby("area").persons.sum() for _, counts in nation.population().groupby("year")
    )
    births = nation.births().groupby("area").births.sum()
    expected = last - first - births + nation.deaths().set_index("area").deaths
    totals = marts["area_migration"].query("study == @study").set_index("area").net_migration
    assert totals.to_dict() == approx(expected.to_dict(), abs=0.01)


def test_every_estimate_follows_from_the_ratio_on_its_row(marts):
    rows = estimates(marts, "cal_events")
    base = rows.population_start.fillna(rows.births)
    forward = rows.population_end - base * rows.survival_ratio
    reverse = rows.population_end / rows.survival_ratio - base
    assert list(rows.net_migration) == approx(list((forward + reverse) / 2))


def test_the_old_show_an_areas_mortality(marts):
    """Hills dies 40% faster, which census ratios take for leaving."""
    errors = [
        beside_truth(marts, "cal_uneven", method)
        .query("area == 'Hills'")
        .eval("net_migration - true")
        .sum()
        for method in ("calibrated_ratio", "census_ratio")
    ]
    assert abs(errors[0]) < abs(errors[1]) / 4


@pytest.mark.parametrize("study", ["cal_poor", "cal_poor_events"])
def test_miscounts_dont_become_migrants(marts, study):
    nation = estimates(marts, study).groupby("age")[["net_migration", "population_end"]].sum()
    assert (nation.net_migration / nation.population_end).abs().max() < 0.005
    message = warnings(marts, study)["miscount"]
    assert "zigzags" in message and "small children" in message and "external_migrants" in message


def test_a_total_puts_migration_back_into_a_poor_census(marts):
    assert error(marts, "cal_poor_total") < error(marts, "cal_poor_total", "census_ratio")
    assert warnings(marts, "cal_poor_total") == {}


def test_rates_of_another_population_are_noticed(marts):
    assert "die far more than the death rates say" in warnings(marts, "cal_wrong_rates")["miscount"]


def test_a_total_or_a_register_that_cant_be_right_is_named(marts):
    found = warnings(marts, "cal_wrong_total")
    assert f"{10 * EVEN.total:,.0f}" in found["implausible_total"]
    assert "registered in Hills" in found["implausible_deaths"]


def test_an_open_population_is_told_which_number_would_close_it(marts):
    assert "one number" in warnings(marts, "cal_counts")["not_closed"].lower()
    assert not estimates(marts, "cal_counts").is_closed.any()


@pytest.mark.parametrize(
    ("study", "used"),
    [
        (
            "cal_counts",
            "the censuses alone; relative to the nation, whose own migration is unknown",
        ),
        ("cal_total", "the nation's net migration"),
        ("cal_rates", "the nation's death rates"),
        ("cal_deaths", "the nation's death rates, the area's deaths"),
        ("cal_area_rates", "the death rates of the area or its district"),
        ("cal_events_only", "the nation's births and deaths, the area's births, the area's deaths"),
    ],
)
def test_each_row_says_what_it_used(marts, study, used):
    assert set(estimates(marts, study).note) == {f"calibrated to {used}"}


@pytest.mark.parametrize(
    ("study", "method"), [("cal_rates", "youngest_cohort"), ("cal_events", "births")]
)
def test_children_say_how_they_were_estimated(marts, study, method):
    assert set(estimates(marts, study).child_method.dropna()) == {method}
    chosen = marts["study_methods"].query("study == @study and is_chosen")
    assert set(chosen.method) == {"calibrated_ratio", method}


def test_it_runs_only_where_it_is_asked_for(warehouse):
    rows = warehouse.rows("select * from study_methods where study = 'us_divisions'")
    assert "only where the setting" in by(rows, "method", "reason")["calibrated_ratio"]


def test_a_lone_area_needs_death_rates(broken):
    problem = broken.value(
        "select problem from input_problems where study = 'cal_lone_without_rates'"
    )
    assert "Without death rates by age" in problem


def test_a_subgroup_in_one_area_isnt_measured_against_itself(marts):
    rows = estimates(marts, "cal_lone_subgroup").query("area == 'Hills' and subgroup == 'minority'")
    assert rows.net_migration.isna().all()
    assert "lives in one area" in rows[rows.age == "20-24"].note.iloc[0]


def test_a_closed_town_counted_twelve_years_and_four_months_apart_has_no_migrants(marts):
    rows = estimates(marts, "cal_fraction")
    assert rows.net_migration.abs().sum(skipna=False) < 0.003 * rows.population_end.sum()
    assert ((rows.net_low < 0) & (rows.net_high > 0)).all()
