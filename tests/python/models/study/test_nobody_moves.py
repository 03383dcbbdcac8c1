"""Where nobody moves, any boundaries, dates and missing cells give zero, or null with a reason."""

import pytest
from models.study.cases_nobody_moves import SEEDS, world


def allowed(row):
    """In parts of the cohort. Ageing it wrongly by two months would show as 7 in 10,000."""
    # Births are extrapolated by up to five years, and the trends differ by 8 in 1,000 a year.
    return 5 * 0.008 if "partly born" in (row["note"] or "") else 0.0002


@pytest.mark.parametrize("seed", SEEDS)
def test_zero_or_null_with_a_reason(warehouse, seed):
    rows = warehouse.rows("from net_migration where study = ?", f"nobody_moves_{seed}")
    estimated = [row for row in rows if row["net_migration"] is not None]
    assert all(row["note"] for row in rows if row["net_migration"] is None)
    assert [
        row for row in estimated if abs(row["net_migration"]) > allowed(row) * row["population_end"]
    ] == []
    assert len(estimated) > 0.8 * len(rows)

    _, areas = world(seed)
    expected = {(start_year, area) for start_year in areas for area in areas[start_year]}
    assert {(row["start_year"], row["area"]) for row in estimated} == expected
