"""Crosswalks and matrices as they are published."""

import os
from pathlib import Path

import pytest
from importer.running import dry, run, saved

BOUNDARIES = "--table boundaries"


@pytest.fixture
def study():
    rows = [f"{year},0500000US0100{n},0+,9" for year in (1990, 2000, 2010) for n in (1, 3)]
    run(saved("\n".join(["year,area,age,persons", *rows])))


def test_the_weight_by_population_is_taken_and_the_regions_are_named():
    text = """year,area,name,target,target_name,weight_area,weight_population
2000,11,Elm,21,East,0.5,0.25
2000,11,Elm,22,West,0.5,0.75
"""
    assert dry(text, BOUNDARIES).lines == ["2000|11|21|0.25", "2000|11|22|0.75"]
    run(saved(text), BOUNDARIES)
    assert Path("seeds/s/s__areas.csv").read_text() == "area,name\n21,East\n22,West\n"


def test_years_in_the_headers_give_the_interval(study):
    text = "co2000ge,co2010ge,parea,wt_pop,wt_hh\n1001,1001,0.1,60,1\n1001,1003,0.9,40,0\n"
    rows = dry(text, BOUNDARIES).rows
    assert [(r["year"], r["to_year"], r["area"], r["region"], r["weight"]) for r in rows] == [
        ("2000", "2010", "0500000US01001", "0500000US01001", "0.6"),
        ("2000", "2010", "0500000US01001", "0500000US01003", "0.4"),
    ]
    assert "to_year" not in dry(text.replace("2000", "1990"), BOUNDARIES).rows[0]


def test_a_list_without_weights_must_not_split_an_area():
    text = "old,new\nElm,East\nOak,East\n"
    assert dry(text, f"{BOUNDARIES} --year 1990").lines == ["1990|Elm|East|1", "1990|Oak|East|1"]
    assert "'Elm' come to 2" in dry(text + "Elm,West\n", f"{BOUNDARIES} --year 1990").err


def test_columns_that_dont_say_which_is_which_are_asked_for():
    assert "--column region=HEADER" in dry("a,b,afact\n1,2,1\n", f"{BOUNDARIES} --year 1990").err


MATRIX = """,Governorate of enumeration,,,,
Governorate of birth (1),Cairo (2),Giza (3),Kalyubla (4),Suez (5),Total (6)
Cairo,900,10,11,12,933
Giza,20,800,21,22,863
Kalyubia,30,31,{0},32,{1}
Suez,40,41,42,600,723
"""


@pytest.mark.parametrize(("stayed", "area"), [(700, "Kalyubia"), (7, "Kalyubla")])
def test_two_spellings_are_one_place_only_if_its_people_show_it(stayed, area):
    result = dry(MATRIX.format(stayed, stayed + 93), "--table birthplaces --year 1960")
    assert {row["area"] for row in result.rows} == {"Cairo", "Giza", area, "Suez", "total"}


@pytest.fixture
def data():
    if not os.environ.get("INTERCENSAL_TEST_DATA"):
        pytest.skip("needs the published files: set INTERCENSAL_TEST_DATA")
    return Path(os.environ["INTERCENSAL_TEST_DATA"], "data")


def test_egypt_as_it_is(data):
    path = next(data.glob("manual_vi/un1986-tab1-*"))
    rows = dry(path, "--table birthplaces --year 1960").rows
    assert {row["area"] for row in rows} == {row["birthplace"] for row in rows}
    cells = [int(r["persons"]) for r in rows if "total" not in (r["area"], r["birthplace"])]
    assert (len(cells), sum(cells)) == (121, 25_772_042)


def test_germanys_crosswalk_loses_nobody(data):
    rows = dry(data / "germany/crosswalk_to_2020.csv", BOUNDARIES).rows
    weights = [float(row["weight"]) for row in rows if row["year"] == "2000"]
    assert sum(weights) == pytest.approx(439, abs=0.01)  # the districts of 2000
