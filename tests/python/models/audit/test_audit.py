import pytest
from models.audit.cases_audit import US_SLIPS
from tables import by


def suspects(audited, study, decided=True):
    rows = audited.rows(
        """select *, printed - suggested as slip from suspect_cells
        where study = ? and is_decided = ?""",
        f"audit_{study}",
        decided,
    )
    assert all(decided != ("can't decide" in row["note"]) for row in rows)
    return by(rows, "area age", "slip")


def unsound(audited, study):
    rows = audited.rows("from total_checks where study = ? and status != 'ok'", f"audit_{study}")
    return by(rows, "area age", "status")


@pytest.mark.parametrize(
    ("study", "slips"),
    [
        ("cell", {("B", "10-19"): 9}),
        ("total", {("B", "total"): 9}),
        ("column", {("A", "20+"): 5, ("B", "20+"): 5}),
    ],
)
def test_slips_are_named_with_the_value_that_mends_them(audited, study, slips):
    assert suspects(audited, study) == slips
    assert suspects(audited, study, decided=False) == {}


def test_a_mistyped_total_does_not_incriminate_a_cell(audited):
    assert suspects(audited, "mixed") == {("B", "20+"): 9, ("A", "total"): 5}


def test_two_equal_slips_cannot_be_told_from_their_mirror_image(audited):
    assert suspects(audited, "square") == {}
    assert suspects(audited, "square", decided=False) == {
        (area, age): 5 for area in "AB" for age in ("0-9", "20+")
    }


def test_a_total_that_fails_alone_is_suspected(audited):
    assert suspects(audited, "alone", decided=False) == {("B", "total"): 9}


def test_swapped_cells_are_not_blamed_on_their_totals(audited):
    assert suspects(audited, "swapped") == {}
    assert set(suspects(audited, "swapped", decided=False)) == {
        ("total", "0-9"),
        ("total", "10-19"),
    }


def test_a_tangle_gets_no_suggestion(audited):
    assert suspects(audited, "tangle") == {}
    assert set(suspects(audited, "tangle", decided=False).values()) == {None}


def test_statuses(audited):
    assert unsound(audited, "tolerant") == {("B", "total"): "fails"}
    assert unsound(audited, "accepted") == {("A", "total"): "accepted"}
    assert unsound(audited, "ages") == {
        ("A", "10+"): "fails",
        ("A", "5+"): "uncheckable",
        ("total", "0-4"): "uncheckable",
    }


def test_a_failing_total_leaves_the_estimates_and_changes_no_count(audited):
    where = "study = 'audit_cell' and area = 'B' and age = '20+'"
    assert audited.value(f"select population_start from net_migration where {where}") == 120 + 112
    assert "(1900, B, age 10-19): printed 120, suggested 111" in audited.log


@pytest.mark.parametrize(
    ("table", "keys"), [("population", "area subgroup sex age"), ("birthplaces", "area birthplace")]
)
def test_the_slips_of_the_us_censuses_are_found(audited, shared, table, keys):
    rows = audited.rows(
        """select *, year::varchar as census, printed - suggested as slip
        from suspect_cells where study = 'audit_us' and table_name = ?""",
        table,
    )
    assert by(rows, f"census {keys}", "slip") == US_SLIPS[table]
    assert all(row["is_decided"] for row in rows)
