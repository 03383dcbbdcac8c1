"""How sure the estimates are, and what the report says of their inputs."""

import pytest
from pytest import approx
from report.pages import Shown

from intercensal._report.headline import Balance, headline


@pytest.fixture
def shown(report, visit):
    return Shown(visit(report[0]), "report_calibrated")


def test_sure_areas_stand_apart_from_unsure_ones(shown, warehouse):
    assert "Growing gained most, and Leaving lost most" in shown.finding
    assert "The direction is unsure in 1 area: Still" in shown.finding
    bars = {mark["label"]: mark for mark in shown.marks("ranking", "rect")}
    assert {label: bar["side"] for label, bar in bars.items()} == {
        "Growing": "surely gained",
        "Still": "direction unsure",
        "Leaving": "surely lost",
    }
    rows = warehouse.rows("from area_migration where study = 'report_calibrated'")
    for row in rows:
        drawn = [bars[row["area"]][end] for end in ("low", "high")]
        assert drawn == approx([row["net_low"], row["net_high"]], abs=0.06)
    assert shown.figure("ranking").locator(".role-mark.mark-rule line").count() == len(rows) + 1

    def unsure():
        return [m["label"] for m in shown.marks("map", "shape") if "unsure" in m.get("shade", "")]

    assert unsure() == ["Still"] and "unsure in 1 of 3 areas" in shown.words("map")
    shown.choose(unsure="estimate")
    assert unsure() == []


def test_the_band_is_each_cohorts_interval(shown, warehouse):
    (row,) = warehouse.rows(
        """from net_migration where study = 'report_calibrated'
        and area = 'Leaving' and sex = 'male' and age_from = 21"""
    )
    shown.choose(area="Leaving")
    marks = shown.marks("profile", "symbol")
    (mark,) = [m for m in marks if (m["series"], m["age_from"]) == ("male", 21)]
    assert [mark["low"], mark["high"]] == approx([row["net_low"], row["net_high"]], abs=0.06)
    assert "each cohort's 90% interval" in shown.words("profile")


def test_intervals_are_neither_added_up_nor_divided(report, visit):
    shown = Shown(visit(report[0]), "report_choices")
    assert "not a confidence interval" in shown.words("profile")
    assert "Lines: 90% intervals" in shown.words("ranking")
    shown.choose(subgroup="free")
    assert "each cohort's 90% interval" in shown.words("profile")
    assert "A subgroup's total has no interval" in shown.words("ranking")
    assert {mark["low"] for mark in shown.marks("ranking", "rect")} == {None}


def test_it_tells_what_was_used_and_what_looks_wrong(shown):
    assert "Calibrated to the nation's net migration." in shown.finding
    warning = shown.article.locator(".warnings li").first
    assert "Ages are heaped" in warning.inner_text()
    assert "cohort_width,5" in warning.locator("code").all_inner_texts()
    assert [row[:3] for row in shown.cells("quality")] == [
        ["2000", "558,000", "167"],
        ["2010", "558,000", "167"],
    ]
    people = shown.values("censusAges", "symbol", "series", "age")
    assert (people["2000", "30"], people["2010", "31"]) == (12_000, 6_000)
    shown.choose(sex="male", ages="2010")
    assert shown.values("censusAges", "symbol", "series", "age")["2010", "30"] == 6_000


def test_age_groups_are_drawn_by_year_of_age(report, visit):
    shown = Shown(visit(report[0]), "report_names")
    assert shown.values("censusAges", "symbol", "series", "age")["1900", "0-9"] == 600 / 10
    assert "Not drawn: age 20+" in shown.words("censusAges")


def area(label, net, reach):
    return Balance(label, net, 1000, 0, net - reach, net + reach)


@pytest.mark.parametrize(
    ("areas", "said"),
    [
        (
            [area("A", 90, 100), area("B", 50, 10), area("C", -40, 10)],
            "In P, of the areas whose direction is sure, B gained most, and C lost most.",
        ),
        (
            [area("A", 9, 10), area("B", -9, 10)],
            "In P, no area's direction is sure.",
        ),
        ([area("A", 9, 10)], "A may have gained or lost by net migration in P."),
        ([area("A", -11, 10)], "A lost 11 people by net migration in P."),
    ],
)
def test_the_headline_claims_only_what_is_sure(areas, said):
    assert headline(areas, "P", is_lifetime=False)[0] == said
