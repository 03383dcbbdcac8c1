"""Census days and suppressed cells are kept, for the build to use."""

from datetime import date
from pathlib import Path

import pytest
from importer.running import dry, run, saved

from intercensal._importer.labels.dates import read_date

CENSUSES = Path("seeds/s/s__censuses.csv")
DATED = "date,area,age,persons\n1891-01-01,Town,0+,5\n31.12.1900,Town,0+,6\n"


@pytest.mark.parametrize(
    ("label", "day"),
    [
        *((text, date(2010, 4, 1)) for text in ("2010-04-01", "01.04.2010", "April 1, 2010")),
        *((text, date(2010, 4, 1)) for text in ("1er avril 2010", "20100401", "2010年4月1日")),
        ("31/12/2010", date(2010, 12, 31)),
        *((text, None) for text in ("1/4/2010", "2010", "April 2010", "2010-02-30", "2010K1")),
    ],
)
def test_a_date_is_read_only_if_it_is_whole_and_clear(label, day):
    assert read_date(label) == day


def test_dates_are_kept_and_only_an_option_changes_them():
    run(saved(DATED))
    assert CENSUSES.read_text() == "year,date\n1891,1891-01-01\n1900,1900-12-31\n"
    assert "stays" in run(saved(DATED.replace("01-01", "04-05"))).out
    assert run("table.csv", "--date 1891-04-05").status == 2
    run("table.csv", "--year 1891 --date 1891-04-05")
    assert CENSUSES.read_text() == "year,date\n1900,1900-12-31\n1891,1891-04-05\n"


def test_only_the_census_that_is_imported_is_dated():
    run(saved(DATED), "--year 1900")
    assert CENSUSES.read_text() == "year,date\n1900,1900-12-31\n"


TABLE = "area,10+,0-9,Total\nElm,60,{0},100\nOak,30,{0},70\nAsh,10,{0},55\nFir,25,20,45\n"


@pytest.mark.parametrize(
    ("sign", "options"), [("X", ""), ("(D)", ""), ("<5", ""), ("..", "--label ..=unknown")]
)
def test_a_suppressed_cell_is_unknown_and_its_total_stands(sign, options):
    result = dry(TABLE.format(sign), f"--year 2000 {options}")
    assert {"2000|Elm|0-9|unknown", "2000|Elm|total|100", "2000|Fir|0-9|20"} <= set(result.lines)
    assert "Suppressed cells (3 of" in result.err


def test_a_sum_with_a_suppressed_part_is_unknown():
    table = "area,race,age,persons\nElm,A,0-9,x\nElm,B,0-9,4\nElm,A,10+,5\nElm,B,10+,7\n"
    lines = dry(table, "--year 2000 --label A=C --label B=C").lines
    assert lines == ["2000|Elm|C|0-9|unknown", "2000|Elm|C|10+|12"]
