"""Studies with nothing but birthplaces or moves. cases_report.py works out the figures."""

from report.cases_report import SCRIPT
from report.pages import Shown


def test_one_table_of_birthplaces(report, visit):
    shown = Shown(visit(report[0]), "report_lifetime")
    assert f"By lifetime migration up to 1950, {SCRIPT} gained most" in shown.finding
    assert shown.values("ranking", "rect", "label") == {(SCRIPT,): 20, ("East",): -20}
    migrants = shown.values("lifetime", "symbol", "label", "series")
    assert migrants["East", "Living here, born elsewhere"] == 10
    assert migrants["East", "Born here, living elsewhere"] == 30
    streams = shown.values("lifetimeStreams", "rect", "from", "to")
    assert streams == {("East", SCRIPT): 30, (SCRIPT, "East"): 10}
    assert shown.cells("indices") == [
        ["birthplaces", "1950", "2", "40", "200", "20.0", "50.0", "10.00"]
    ]
    shown.choose(measure="rate")
    assert shown.values("ranking", "rect", "label")[SCRIPT,] == 100 * 20 / 120
    assert "per 100 residents" in shown.words("ranking")


def test_two_tables_and_a_survival_ratio(report, visit):
    shown = Shown(visit(report[0]), "report_stocks")
    assert shown.values("ranking", "rect", "label") == {(SCRIPT,): 28, ("East",): -28}
    changes = shown.values("stocks", "symbol", "label", "series")
    assert (changes[SCRIPT, "Out-born"], changes[SCRIPT, "In-born"]) == (40, -12)
    assert not shown.figure("streams").count()
    for census, migrants in (("1950", 30), ("1960", 64)):
        shown.choose(census=census)
        assert shown.values("lifetimeStreams", "rect", "from", "to")["East", SCRIPT] == migrants


def test_moves_alone_have_their_indices(report, visit):
    shown = Shown(visit(report[0]), "us_moves")
    moved = sum(shown.values("moves", "rect", "from", "to").values())
    assert shown.cells("indices")[0][:4] == ["moves", "1955–1960", "9", f"{moved:,}"]


def test_the_libraries_notices_are_in_the_report(report):
    text = report[0].read_text("utf-8")
    for words in ("Interactive Data Lab", "Mike Bostock", "Redistributions of source code must"):
        assert words in text[text.index("<footer>") : text.index("</footer>")]
