import numpy as np
import pytest
from models.quality.cases_ages import HEAPED, SLOPE, SMOOTHERS, STEPS, WIDTHS, reference
from scipy.interpolate import PchipInterpolator
from tables import by


def second_census(warehouse, study, area="A", subgroup="all"):
    query = """
        select population_end from net_migration
        where study = ? and area = ? and subgroup = ? order by age_from
    """
    return [row["population_end"] for row in warehouse.rows(query, study, area, subgroup)]


@pytest.mark.parametrize("smoother", SMOOTHERS)
def test_published_groups_within_a_person(shared, warehouse, smoother):
    rows = [row for row in reference("reference_smoothing.csv") if row["method"] == smoother]
    expected = [float(row["published"] or row["reported"]) for row in rows]
    assert second_census(warehouse, f"ages_pas_{smoother}") == pytest.approx(expected, abs=1)


def halves(*decades):
    return [half for total, older in decades for half in (total - older, older)]


# The strong smoother's averages, 1760 and 1080, are scaled to the 2880 that were counted.
TEENS, TWENTIES = 1760 * 2880 / 2840, 1080 * 2880 / 2840
BY_HAND = {
    "carrier_farrag": halves(
        (2560, 0), (1600, 1600 / (1 + 2**0.25)), (1280, 1280 / (1 + 10**0.25)), (160, 0)
    ),
    "karup_king_newton": halves((2560, 0), (1600, 800 - 80), (1280, 640 - 90), (160, 0)),
    # The formula would put 253 of the last 160 in the younger half, so they stay as counted.
    "arriaga": halves((2560, 27200 / 24), (1600, 17600 / 24), (1280, 12800 / 24), (160, 0)),
    "united_nations": [2560, 0, 12160 / 16, 11520 / 16, 11040 / 16, 5760 / 16, 160, 0],
    "strong": halves(
        (2560, (8 * 2560 + 5 * TEENS - TWENTIES) / 24),
        (TEENS, (11 * TEENS + 2 * TWENTIES - 2560) / 24),
        (TWENTIES, (11 * TWENTIES + 2 * 160 - TEENS) / 24),
        (160, 0),
    ),
}


@pytest.mark.parametrize("smoother", SMOOTHERS)
def test_by_hand(warehouse, smoother):
    study, expected = f"ages_steps_{smoother}", [*BY_HAND[smoother], 70]
    assert second_census(warehouse, study) == pytest.approx(expected)
    rows = warehouse.rows(
        "from age_profiles where study = ? and year = 2000 order by age_from", study
    )
    assert [row["counted"] / 3 for row in rows] == STEPS
    assert [row["smoothed"] / 3 for row in rows] == pytest.approx(expected)


def test_a_suppressed_cell_is_no_neighbour(warehouse):
    expected = [*BY_HAND["karup_king_newton"][:4], 1280, 0]
    assert second_census(warehouse, "ages_steps_hidden")[:6] == expected


def test_every_smoothed_cohort_says_so_and_no_other(warehouse):
    query = """
        select study, avg(coalesce(note like '%smoothed by strong%', false)::int) as share
        from net_migration where study in ('ages_steps_strong', 'ages_width_fives') group by 1
    """
    assert by(warehouse.rows(query), "study", "share") == {
        "ages_steps_strong": 1,
        "ages_width_fives": 0,
    }
    assert not warehouse.value("select count(smoothed) from age_profiles where study = 'ages_bump'")


def test_single_ages_lose_their_heaps(warehouse):
    # Arriaga's formula gives a straight line back. 90-94 is half a decade, and stays.
    fives = [sum(SLOPE[age : age + 5]) for age in range(0, 90, 5)] + [sum(HEAPED[90:95])]
    curve = PchipInterpolator(range(0, 100, 5), np.cumsum([0, *fives]))
    # A tenth more were of unknown age. The first two cohorts were born in the interval, and the
    # first census's open group is 82+ at the second.
    expected = 1.1 * np.diff(curve([0, 5, *range(7, 83)]))
    found = second_census(warehouse, "ages_awkward", subgroup="sloping")
    assert found[:-1] == pytest.approx(expected)


def test_ages_before_the_first_whole_decade_keep_their_sum(warehouse):
    found = second_census(warehouse, "ages_awkward", "B", "sloping")
    assert found[:3] == HEAPED[12:15] and sum(found[3:8]) == pytest.approx(sum(HEAPED[15:20]))


def test_smoothing_loses_nobody_and_leaves_nothing_negative(warehouse):
    rows = warehouse.rows("from age_profiles where study = 'ages_awkward'")
    for year in (2000, 2007):
        counted, smoothed = (
            sum(row[name] for row in rows if row["year"] == year)
            for name in ("counted", "smoothed")
        )
        assert smoothed == pytest.approx(counted)
    assert min(second_census(warehouse, "ages_awkward", subgroup="lumpy")) >= 0
    assert set(second_census(warehouse, "ages_awkward", subgroup="empty")) == {0}


def test_broad_groups_are_refused(broken):
    first, _ = broken.rows("from input_problems where study = 'ages_too_broad' order by position")
    assert first["file"].endswith("__settings.csv") and (first["line"], first["value"]) == (
        2,
        "strong",
    )
    assert "2000 census of `population` are 0-4, 5-9, 10-14, 15-19, 20-29," in first["problem"]


@pytest.mark.parametrize("name", WIDTHS)
def test_cohorts_are_pooled_to_the_width(warehouse, name):
    tables, expected = WIDTHS[name]
    query = "from net_migration where study = ? and area = 'A' order by age_from"
    rows = warehouse.rows(query, f"ages_width_{name}")
    assert [row["age"] for row in rows] == expected.split()
    assert sum(row["population_end"] for row in rows) == 100 * tables["population"].count("2000,A,")
