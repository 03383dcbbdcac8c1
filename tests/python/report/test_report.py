"""The report in headless Chromium. cases_report.py works out the figures that are expected."""

import json
import re
from xml.etree import ElementTree

import duckdb
import pytest
from playwright.sync_api import expect
from report.cases_report import SCRIPT
from report.pages import SHIPPED, Shown, square

from intercensal._cli import main
from intercensal._report import frames
from intercensal._report import page as report_page


@pytest.mark.parametrize("width", [1100, 380])
def test_every_study_draws_and_fits_the_screen(report, visit, warehouse, width):
    page = visit(report[0], width)
    for study in SHIPPED:
        shown = Shown(page, study)
        if warehouse.value("select count(net_migration) from net_migration where study = ?", study):
            assert shown.marks("profile", "symbol") and shown.marks("ratios", "symbol"), study
        assert page.evaluate("document.documentElement.scrollWidth") <= width, study
        assert not re.search(
            r"\b(undefined|NaN|None(?! of)|false)\b", shown.article.inner_text()
        ), study


def test_the_finding_comes_with_what_it_leaves_out(report, visit):
    shown = Shown(visit(report[0]), "report_names")
    assert f"Añasco gained most, and {SCRIPT} lost most" in shown.finding
    assert f"Añasco (+100). 1 area surely lost: {SCRIPT} (−70)." in shown.finding
    assert "The direction is unsure in 1 area: =1+1 (−30)" in shown.finding
    assert "its direction against the nation" in shown.finding
    assert "census survival ratios, as the forward estimate" in shown.finding
    assert "The population was not closed" in shown.finding
    assert "leave out the nation's own net immigration" in shown.finding
    assert "6 of 18 cohorts, with 300 people at the second census; none at age 0-9" in shown.finding
    for name in ("ranking", "map", "profile"):
        assert "Population not closed" in shown.words(name)
        assert re.search(r"Leaves out \d cohorts \(\d00 people\)", shown.words(name))


def test_names_stay_text(report, visit):
    shown = Shown(visit(report[0]), "report_names")
    title = "<img src=x onerror=window.wasRun=1> {{ 1/0 }} $x"
    assert shown.article.locator("h1").inner_text() == title
    cells = shown.article.locator("[data-table=corrections] td").all_inner_texts()
    assert cells[-2:] == [SCRIPT, "<r>Vol. I & II</r>"] and "01001" in cells
    shown.figure("ranking").locator(".mark-rect path").last.hover()
    expect(shown.page.locator("#vg-tooltip-element")).to_contain_text(SCRIPT)
    shown.choose(area=SCRIPT)
    assert SCRIPT in shown.words("profile")


def test_area_and_measure_change_the_profile(report, visit):
    shown = Shown(visit(report[0]), "report_names")

    def males():
        return {m["age"]: m for m in shown.marks("profile", "symbol") if m["series"] == "male"}

    shown.choose(band="sensitivity")
    # A step of 0.01 on the 200 who were 10 and over is 2 people.
    assert [males()["20+"][name] for name in ("low", "value", "high")] == [18, 20, 22]
    assert "0-9" not in males()
    shown.choose(area="=1+1")
    assert males()["10-19"]["value"] == -10
    shown.choose(measure="rate")
    assert males()["10-19"]["value"] == pytest.approx(100 * -10 / 85)
    shown.figure("ranking").locator(".mark-rect path").first.click()
    expect(shown.figure("profile")).to_contain_text("Añasco")


def test_interval_and_subgroup_change_the_charts(report, visit):
    shown = Shown(visit(report[0]), "report_choices")
    assert "The population was closed. 1900–1910:" in shown.finding
    assert "The population was not closed. 1910–1920:" in shown.finding
    assert "not closed" not in shown.words("ranking")
    shown.choose(period="1910–1920", subgroup="free", area="North")
    assert "not closed" in shown.words("ranking")
    # The 100 free boys of each area became 140 and 72, a ratio of 1.06.
    forward = 140 - 106
    assert shown.values("profile", "symbol", "series", "age")["male", "10-19"] == pytest.approx(
        (forward + forward / 1.06) / 2, abs=0.01
    )
    assert shown.values("ratios", "symbol", "series", "age")["free, male", "10-19"] == 1.06
    by_method = shown.values("methodsByAge", "symbol", "series", "age")
    assert by_method["Published survival ratios", "10-19"] == pytest.approx(50 + 50 / 0.9, abs=0.01)
    assert "every method estimates, which leaves out 2" in shown.words("methods")
    shown.choose(method="published_ratio")
    assert shown.values("ratios", "symbol", "series", "age")["free, male", "10-19"] == 0.9


def test_streams_and_natives(report, visit):
    shown = Shown(visit(report[0]), "report_streams")
    assert shown.values("streams", "rect", "from", "to") == {
        ("East", "East"): -30,
        ("East", "West"): 30,
        ("West", "East"): 10,
        ("West", "West"): -10,
    }
    natives = shown.values("natives", "symbol", "label", "series")
    assert (natives["West", "In-born"], natives["West", "Out-born"]) == (-10, 30)


def test_without_cohorts_the_balance_comes_from_vital_statistics_or_moves(report, visit):
    page = visit(report[0])
    shown = Shown(page, "rural_england")
    assert "From vital statistics" in shown.finding
    # Hinde's Table 3.
    assert shown.values("ranking", "rect", "label")["White Peak",] == pytest.approx(-191, abs=1)

    shown = Shown(page, "us_moves")
    shown.choose(subgroup="native white")
    arrivals = shown.values("moves", "rect", "to", "from")
    # Eldridge and Kim's Table 4, in thousands.
    assert round(sum(n for (to, _), n in arrivals.items() if to == "Pacific") / 1000) == 1852
    assert (
        round(shown.values("natives", "symbol", "label", "series")["New England", "Out-born"], -3)
        == 140_000
    )


def test_printed_against_computed(report, visit):
    shown = Shown(visit(report[0]), "eastern_virginia")
    shown.choose(figures="Table II: net forward")
    (mark,) = [m for m in shown.marks("printed", "symbol") if m["published"] == -11580]
    assert mark["computed"] == pytest.approx(-11580, abs=3) and "age 15-19" in mark["figure"]


def test_the_map_says_what_did_not_match(report, visit):
    path, output = report
    shown = Shown(visit(path), "report_names")
    assert shown.values("map", "shape", "label") == {("Añasco",): 100, (SCRIPT,): -70}
    for said in (output, shown.article.inner_text()):
        assert "Areas without a feature: =1+1." in said
        assert "Features without an area: (blank) and Atlantis." in said


def test_a_chart_saves_as_svg_with_its_cautions(report, visit):
    shown = Shown(visit(report[0]), "report_names")
    with shown.page.expect_download() as download:
        shown.figure("ranking").get_by_text("Save as SVG").click()
    svg = ElementTree.parse(download.value.path()).getroot()
    assert download.value.suggested_filename.endswith(".svg") and svg.tag.endswith("}svg")
    for words in ("Net migration (persons)", "Population not closed", SCRIPT[:20]):
        assert words in " ".join(svg.itertext())


def test_failing_totals_are_told_everywhere(audited, report_of, visit):
    path, output = report_of(audited, "--study", "report_failing")
    shown = Shown(visit(path), "report_failing")
    for said in (output, shown.finding, shown.words("ranking"), shown.words("profile")):
        assert "1 printed total fails" in said
    for table in ("failing", "suspects"):
        cells = shown.article.locator(f"[data-table={table}] td").all_inner_texts()
        assert {SCRIPT, "345", "300", "38"} <= set(cells)


def test_three_thousand_areas_with_a_map(project, visit):
    with duckdb.connect("intercensal.duckdb") as connection:
        for mart in ("sensitivity", "net_migration_by_method"):
            connection.execute(f"""
                create table many_{mart} as
                select mart.* replace (
                    'c' || i as area, 'County ' || i as area_name,
                    net_migration * sin(i * age_from + i) as net_migration
                )
                from {mart} as mart, range(3000) as copies (i) where study = 'franklin_county';
                drop view {mart};
                alter table many_{mart} rename to {mart}
            """)
    features = [square(i % 60, i // 60, code=f"c{i}") for i in range(3000)]
    (project / "map.json").write_text(json.dumps({"features": features}))
    assert main(["report", "--study", "franklin_county", "--map", "map.json"]) == 0
    assert (project / "report.html").stat().st_size < 3_000_000

    shown = Shown(visit(project / "report.html"), "franklin_county")
    assert shown.figure("map").locator(".mark-shape path").count() == 3000
    assert "12 highest and 12 lowest of 3,000 areas" in shown.words("ranking")
    shown.choose(extent="near", area="c1530")
    assert "County 1530" in shown.words("profile") and "County 1530" in shown.words("map")
    assert 60 <= shown.figure("map").locator(".mark-shape path").count() < 200


def test_counts_of_part_of_the_people_say_so(report, visit):
    page = visit(report[0])
    for study, scope in {
        "us_divisions": "Only those aged 10 and over.",
        "us_moves_young_men": "Only males aged 15 to 29.",
    }.items():
        shown = Shown(page, study)
        assert scope in shown.finding and scope in shown.words("ranking")


def test_a_study_too_large_keeps_its_totals_and_says_what_it_drops(project, visit, monkeypatch):
    monkeypatch.setattr(frames, "MOST_COHORTS", 15)
    assert main(["report", "--study", "report_names"]) == 0
    shown = Shown(visit(project / "report.html"), "report_names")
    assert "the 2 areas with most migration, of 3" in shown.article.inner_text()
    assert shown.article.locator("[name=area] option").all_inner_texts() == [SCRIPT, "Añasco"]
    assert len(shown.marks("ranking", "rect")) == 3


def test_a_page_that_cannot_fit_is_refused_and_the_last_one_kept(project, monkeypatch, capsys):
    monkeypatch.setattr(report_page, "MOST_BYTES", 1000)
    (project / "report.html").write_text("the last")
    assert main(["report", "--study", "report_names"]) == 2
    assert "Choose fewer studies" in capsys.readouterr().err
    assert (project / "report.html").read_text() == "the last"
