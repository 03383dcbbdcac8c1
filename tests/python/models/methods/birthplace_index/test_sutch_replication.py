"""The paper's printed results, from the real censuses of 1850 and 1860."""

import re
from statistics import median

import pytest
from harness import ROOT
from pytest import approx
from tables import by

pytestmark = pytest.mark.usefixtures("shared")
BOTH = pytest.mark.parametrize("study", ["sutch_us_states", "sutch_nhgis"])


def figures(warehouse, study, table, where="true"):
    return warehouse.rows(
        f"from replication where study = ? and printed_in = ? and computed is not null and {where}",
        study,
        f"Table {table}",
    )


def matches(rows):
    return sum(row["status"] == "match" for row in rows)


@BOTH
def test_tables_1_and_2(warehouse, study):
    assert matches(figures(warehouse, study, 1)) == 14
    assert matches(figures(warehouse, study, 2)) == 54


@BOTH
def test_table_4(warehouse, study):
    rows = figures(warehouse, study, 4, "measure = 'mortality_index'")
    assert sum(abs(row["difference"]) <= 0.01 for row in rows) >= 28


@BOTH
def test_table_5(warehouse, study):
    rows = figures(warehouse, study, 5)
    assert len(rows) == 120 and matches(rows) >= 110


@BOTH
def test_children_of_table_d2(warehouse, study):
    rows = figures(warehouse, study, "D-2", "age = '0-9'")
    assert len(rows) == 72 and median(abs(row["difference"]) for row in rows) <= 50


@BOTH
def test_large_streams_of_table_d9(warehouse, study):
    rows = figures(warehouse, study, "D-9", "published >= 20000 and note is null")
    assert len(rows) >= 18 and matches(rows) == len(rows)


@pytest.mark.parametrize(
    "county",
    ["Cook County", "Suffolk County", "Hamilton County", "Orleans Parish", "New York County"],
)
def test_cities_of_table_d7(warehouse, county):
    rows = figures(warehouse, "sutch_nhgis", "D-7", f"area = '{county}'")
    assert matches(rows) >= 7 and matches(rows) > len(rows) / 2


def test_the_docs_give_the_current_counts(warehouse):
    page = (ROOT / "docs" / "replication" / "sutch.md").read_text("utf-8")
    listed = re.findall(r"^\| ([\w-]+) \|.*" + r"\| (\d+) " * 4 + r"\|$", page, re.MULTILINE)
    counted = warehouse.rows(
        """select printed_in[7:], count_if(status = 'match'), count_if(status = 'explained'),
            count_if(status = 'unconfirmed'), count_if(status = 'unexplained')
        from replication
        where study = case
            when printed_in = 'Table D-5' then 'sutch_misreported'
            when age = '70+' then 'sutch_open_70' else 'sutch_nhgis' end
        group by all"""
    )
    assert sorted(listed) == sorted(tuple(map(str, row.values())) for row in counted)


def test_impossible_indices_and_the_district_are_flagged(warehouse):
    rows = warehouse.rows("from mortality_index where study = 'sutch_us_states'")
    # Those above 1 in the first column of Table 4.
    assert {row["birthplace"] for row in rows if row["is_impossible"]} == {
        *("Michigan", "Territories", "Texas", "Iowa", "Wisconsin", "California")
    }
    assert by(rows, "birthplace", "mortality_index")["District of Columbia"] is None
    assert "no ages" in by(rows, "birthplace", "note")["District of Columbia"]


def test_birthplaces_are_checked_against_population(warehouse):
    rows = warehouse.rows(
        "from birthplace_checks where study = 'sutch_us_states' and year = 1860 and status <> 'ok'"
    )
    differences = by(rows, "area", "difference")
    assert differences["Unenumerated in 1850"] == approx(4837)  # Dakota
    assert differences["New York"] == approx(2)
    assert by(rows, "area", "status")["District of Columbia"] == "no_ages"


def test_natives_balance_and_the_foreign_born_sum_to_the_immigrants(warehouse):
    rows = warehouse.rows(
        """select is_foreign_born, sum(net_forward) as net from migration_streams
        where study = 'sutch_nhgis' group by all"""
    )
    immigrants = 2_286_295 + 83_332 + 78_632  # Table C-3, and Table D-2's children
    assert by(rows, "is_foreign_born", "net") == approx({False: 0, True: immigrants}, abs=1e-3)


def test_sensitivity_is_a_step_of_table_1(warehouse):
    (row,) = warehouse.rows(
        """from sensitivity where study = 'sutch_us_states' and method = 'census_ratio'
        and area = 'Virginia' and subgroup = 'enslaved' and sex = 'female' and age = '30-39'"""
    )
    assert row["net_at_lower_ratio"] - row["net_migration"] == approx(3138 - 2735, abs=2)
    assert row["net_at_higher_ratio"] - row["net_migration"] == approx(3138 - 3534, abs=2)
    assert row["break_even_ratio"] == approx(26_090 / 36_974) and not row["could_change_sign"]
