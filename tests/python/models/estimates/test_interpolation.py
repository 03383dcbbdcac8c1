"""Five-year groups 9 and 11 years apart, against SciPy's monotone interpolation."""

from itertools import accumulate

import pytest
from pytest import approx
from scipy.interpolate import PchipInterpolator

FIRST_CENSUS = [90, 120, 60, 0, 75, 200, 140, 30, 35, 80, 20, 50]
YOUNGER_THAN = PchipInterpolator(range(0, 60, 5), [0, *accumulate(FIRST_CENSUS[:-1])])


@pytest.fixture(params=[("basic_eleven", 11), ("basic_nine", 9)], ids=["eleven", "nine"])
def interval(request, warehouse):
    study, years = request.param
    return years, warehouse.rows("from net_migration where study = ? order by age_from", study)


def test_the_second_census_keeps_its_bands(interval):
    ages = [row["age"] for row in interval[1] if row["area"] == "A"]
    assert ages == [f"{age}-{age + 4}" for age in range(0, 55, 5)] + ["55+"]


def test_the_first_census_is_split_monotonically_and_keeps_its_sum(interval):
    years, rows = interval
    alive = [row for row in rows if row["area"] == "A" and row["population_start"] is not None]
    assert sum(row["population_start"] for row in alive) == approx(sum(FIRST_CENSUS))
    for row in alive[:-1]:
        low, high = max(row["age_from"] - years, 0), row["age_to"] + 1 - years
        assert row["population_start"] == approx(YOUNGER_THAN(high) - YOUNGER_THAN(low), abs=1e-9)
    assert all("interpolated" in row["note"] for row in alive)


def test_a_band_born_partly_in_the_interval(interval):
    years, rows = interval
    (row,) = [r for r in rows if r["area"] == "A" and r["age_from"] == years // 5 * 5]
    assert row["births"] == approx(years % 5 * 90 / 5)
    assert row["expected_survivors"] == approx(
        (row["population_start"] + row["births"]) * row["survival_ratio"]
    )
    assert "partly born" in row["note"]
