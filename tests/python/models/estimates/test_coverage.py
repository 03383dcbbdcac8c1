"""The 90% intervals of calibrated ratios, in simulated nations with good and poor censuses."""

import pytest
from models.estimates.cases_nations import accuracy, simulated


@pytest.fixture(scope="module")
def compared(warehouse):
    found = accuracy.compare(warehouse.path, simulated()[1])
    return [rows[rows.method == "calibrated_ratio"] for rows in found]


def share_held(rows):
    return rows.is_held.fillna(False).astype(float).mean()


def test_the_intervals_hold_85_to_95_per_cent_of_cohorts_and_of_totals(compared):
    cohorts, totals = compared
    assert len(cohorts) == len(simulated()[1]) == 2 * 18 * len(totals)
    assert 0.85 <= share_held(cohorts) <= 0.95
    assert 0.85 <= share_held(totals) <= 0.95


@pytest.mark.parametrize("quality", ["good", "poor"])
def test_neither_kind_of_census_makes_the_intervals_too_confident(compared, quality):
    for rows in compared:
        assert share_held(rows[rows.quality == quality]) >= 0.85
