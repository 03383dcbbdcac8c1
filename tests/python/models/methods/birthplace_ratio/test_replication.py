"""Eldridge and Kim's printed figures."""

import pytest
from pytest import approx

TABLES = [
    ("us_birthplaces", "Table A-2", {"match": 288}),
    ("us_birthplaces", "Table A-7", {"match": 14, "explained": 2}),
    ("us_birthplaces", "Table A-3", {"not_computed": 72}),
    ("us_moves", "Table B-1", {"match": 182}),
    ("us_moves", "Table B-13", {"match": 182}),
    ("us_moves", "Table 4", {"match": 80}),
    ("us_moves", "Table 7", {"match": 72}),
    ("us_moves", "Table 8", {"match": 68, "explained": 1}),
    ("us_moves", "Chapter IV", {"match": 4}),
    ("us_moves", "Chapter V", {"match": 6}),
    ("us_moves_young_men", "Table B-2", {"match": 182}),
    ("us_moves_young_men", "Table B-14", {"match": 182}),
    ("us_moves_young_men", "Table 9", {"match": 72}),
    ("us_moves_young_men", "Table 10", {"match": 72}),
    ("us_moves_young_men", "Chapter IV", {"match": 4}),
    ("us_moves_young_men", "Chapter V", {"match": 6}),
]


def statuses(warehouse, study, table):
    rows = warehouse.rows(
        "select status, count(*) as n from replication "
        "where study = ? and printed_in = ? group by 1",
        study,
        table,
    )
    return {row["status"]: row["n"] for row in rows}


@pytest.mark.parametrize(("study", "table", "expected"), TABLES)
def test_the_shipped_studies_reproduce_the_paper(warehouse, study, table, expected):
    assert statuses(warehouse, study, table) == expected


@pytest.mark.parametrize(
    ("study", "totals"),
    [("us_birthplaces", 72), ("us_divisions", 32), ("us_moves", 372), ("us_moves_young_men", 372)],
)
def test_every_printed_total_adds_up(warehouse, study, totals):
    assert warehouse.rows(
        "select status, count(*) as n from total_checks where study = ? group by 1", study
    ) == [{"status": "ok", "n": totals}]


def test_the_audit_names_manual_vis_mistyped_cell_and_total(shared, audited):
    rows = audited.rows("select * from suspect_cells where study = 'ek_new_england_as_typed'")
    assert {
        (row["kind"], row["year"], row["birthplace"], row["age"], row["printed"], row["suggested"])
        for row in rows
    } == {
        ("cell", 1950, "Middle Atlantic", "5-9", 10417, 10477),
        ("total", 1960, "Pacific", "10+", 13998, 13988),
    }


def test_corrected_they_give_new_englands_streams(shared, warehouse):
    assert statuses(warehouse, "ek_new_england", "Table A-3") == {"match": 70, "explained": 2}


@pytest.mark.parametrize(
    ("method", "per_1000"),
    [
        ("birthplace_ratio", [-24, -13, -19, -42, -21, -11, -16, -7]),
        ("census_ratio", [-30, -14, -20, -52, -14, -11, -19, -38]),
    ],
)
def test_and_its_dob_and_dob_n_rates_in_table_2(shared, warehouse, method, per_1000):
    rows = warehouse.rows(
        "select 1000 * rate_of_mean as rate from net_migration_by_method "
        "where study = 'ek_new_england' and method = ? order by age_from",
        method,
    )
    assert [row["rate"] for row in rows] == approx(per_1000, abs=0.5)


def test_and_series_b_of_table_1_in_thousands(shared, warehouse):
    rows = warehouse.rows(
        "select net_forward / 1000 as net from net_migration_by_method "
        "where study = 'ek_new_england' and method = 'residence_ratio' order by age_from"
    )
    # Not to the printed digit: the paper's closure needs the other eight divisions.
    assert [row["net"] for row in rows] == approx([-11, -5, -10, -26, -13, -5, -5, -1], abs=1)


def test_the_derived_counts_agree_with_manual_vi(shared, warehouse):
    counts = (
        "select unnest([population_start, population_end]) as persons from (select * from "
        "net_migration where study = ? and area = 'New England' and sex = 'male' order by age_from)"
    )
    derived, printed = (
        [row["persons"] for row in warehouse.rows(counts, study)]
        for study in ["us_divisions", "ek_new_england"]
    )
    assert len(derived) == 16
    assert derived == approx(printed, abs=2)
