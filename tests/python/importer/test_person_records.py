import io
import sys
from pathlib import Path

import duckdb
import pytest
from importer.running import as_csv, as_xlsx, dry, saved

from intercensal._cli import main
from intercensal._importer.microdata import tally

ROWS = [
    ["name", "Parish", "Sex", "Age", "perwt"],
    ["Ann", "Ávila", "F", 2, 1.5],
    ["Bo", "Ávila", "female", 2, 0.1],
    ["Cy", "Ávila", "M", 0, 10],
    ["Di", "Elm", "F", "", 3],
]
# Every cell of 2 parishes, 2 sexes and the ages 0, 1, 2, 3+ and unknown.
CELLS = 20
OPTIONS = "--microdata --year 1851"


def nonzero(result):
    return {line for line in result.lines if not line.endswith("|0")}


def parquet():
    saved(as_csv(ROWS))
    duckdb.sql("copy (from 'table.csv') to 'table.parquet'")
    return Path("table.parquet")


@pytest.mark.parametrize(
    "make",
    [
        lambda: as_csv(ROWS),
        lambda: as_csv([["Persons of 1851"], [], *ROWS[:3], [""] * 5, *ROWS[3:], []]),
        lambda: as_csv(ROWS, ";").replace(".", ",").encode("cp1252"),
        lambda: as_csv(ROWS).replace("\r\n", "\n  \n", 2) + "Source: the enumerators' books\n",
        lambda: as_csv(ROWS, "\t").encode("utf-16"),
        lambda: as_csv(ROWS).encode("utf-8-sig"),
        lambda: as_xlsx({"Persons": ROWS}),
        parquet,
    ],
)
def test_counts_and_weights(make):
    counted, weighted = dry(make(), OPTIONS), dry(make(), f"{OPTIONS} --weight perwt")
    cells = ["1851|Ávila|female|2|", "1851|Ávila|male|0|", "1851|Elm|female|unknown|"]
    assert nonzero(counted) == {cell + n for cell, n in zip(cells, "211", strict=True)}
    assert nonzero(weighted) == {c + n for c, n in zip(cells, ["1.6", "10", "3"], strict=True)}
    assert len(counted.rows) == len(weighted.rows) == CELLS
    assert "--weight perwt" in counted.err


def test_codes_are_read_where_their_labels_make_sense():
    text = "YEAR,STATEFIP,SEX,AGE,RACE\n1880,1,1,2,1\n1880,1,2,1,2\n1880,2,9,9,1\n1880,2,1,999,1\n"
    options = "--microdata --label 1=male --label 2=female --label 9=unknown --label 999=unknown"
    assert nonzero(dry(text, f"{options} --where RACE=1")) == {
        "1880|1|male|2|1",
        "1880|2|unknown|9|1",
        "1880|2|male|unknown|1",
    }
    split = dry(text, f"{options} --column subgroup=RACE --label RACE:1=white --label RACE:2=black")
    assert "1880|1|black|female|1|1" in split.lines


def test_weights_are_read_in_the_files_own_style():
    text = "age;w\n0;1.200\n0;0,5\n"
    assert nonzero(dry(text, f"{OPTIONS} --area A --weight w")) == {"1851|A|0|1200.5"}


def test_ages_of_infants():
    text = "age,sex\n3/12,m\n6 months,m\n0.5,m\n2 weeks,m\n1 1/2,m\n18 months,m\n1.9,m\n"
    assert nonzero(dry(text, f"{OPTIONS} --area A")) == {"1851|A|male|0|4", "1851|A|male|1|3"}


def test_an_area_is_not_invented_for_a_census_that_lacks_it():
    rows = dry("year,area,age\n1851,Ash,1\n1861,Elm,1\n", "--microdata").rows
    assert {(row["year"], row["area"]) for row in rows} == {("1851", "Ash"), ("1861", "Elm")}


def test_birthplaces():
    text = "county,birthplace,age\nKent,Kent,0\nKent,,0\n"
    assert nonzero(dry(text, f"{OPTIONS} --table birthplaces")) == {
        "1851|Kent|Kent|0|1",
        "1851|Kent|unknown|0|1",
    }


@pytest.mark.parametrize(
    ("text", "options", "expected"),
    [
        ("area,sex,age\nA,K,4\n", "", "'K' as the sex"),
        ("area,sex,age\nA,M,-4\n", "", "'-4' as the age"),
        ("area,sex,age\nA,M,999\n", "", "'999' as the age"),
        ("area,age\nA,3\nA,0-4\n", "", "overlap"),
        ("area,age,w\nA,3,-1\n", "--weight w", "'-1' as a weight"),
        ("area,age,w\nA,3,\n", "--weight w", "'' as a weight"),
        ("state,county,age\nA,B,3\n", "", "--column area=HEADER"),
        ("area,age\nA,3\nA,3,4\n", "", "line 3"),
        ("area,age\n", "", "no rows"),
        ("area,age\nA,3\n", "--where area=B", "no person is left"),
    ],
)
def test_refusals(text, options, expected):
    result = dry(text, f"{OPTIONS} {options}")
    assert result.status == 1 and expected in result.err


def test_too_many_cells(monkeypatch):
    monkeypatch.setattr(tally, "MAX_SEED_ROWS", CELLS - 1)
    assert "limit" in dry(as_csv(ROWS), OPTIONS).err


def test_a_terminal_gets_a_progress_bar(monkeypatch):
    class Terminal(io.StringIO):
        def isatty(self):
            return True

    monkeypatch.setattr(sys, "stderr", Terminal())
    assert main(["import", saved(as_csv(ROWS)), "--study", "s", *OPTIONS.split()]) == 0
    assert "Counting 100%" in sys.stderr.getvalue()
