"""The table `moves`: its two forms, its audit and its faults."""

from collections import Counter

import pytest
from models.methods.birthplace_ratio.cases_moves import FAULTS
from models.methods.birthplace_ratio.simulation import lives, true_streams
from pytest import approx


def test_a_three_way_table_is_sorted_into_types(warehouse):
    row, *others = warehouse.rows(
        "select * from gross_migration where study = 'ek_matrix' "
        "and origin = 'Ash' and area = 'Dale' and age = '20+'"
    )
    by_birthplace = Counter(
        {k[0]: n for k, n in lives().items() if k[1:] == ("Ash", "Dale", "20+")}
    )
    assert not others
    assert row["migrants"] == by_birthplace.total()
    assert row["primary_migrants"] == by_birthplace["Ash"]
    assert row["return_migrants"] == by_birthplace["Dale"]
    assert row["secondary_migrants"] == by_birthplace["Birch"] + by_birthplace["Cedar"]


def test_converted_moves_are_what_the_birthplace_method_finds(warehouse):
    rows = warehouse.rows("select * from moves_by_birthplace where study = 'ek_matrix'")
    found = {(row["birthplace"], row["area"], row["age"]): row["net_migration"] for row in rows}
    assert found == dict(true_streams())
    differences = warehouse.rows(
        "select measure, max(abs(difference)) as gap from method_differences "
        "where study = 'ek_matrix' and method = 'birthplace_ratio' "
        "and other_method = 'moves_by_birthplace' group by measure"
    )
    assert [row["gap"] for row in differences] == approx([0] * 5, abs=1e-6)


def test_streams_without_birthplaces_have_no_types_and_leave_out_stayers(warehouse):
    rows = warehouse.rows("select * from gross_migration where study = 'ek_moves_accepted'")
    assert {(row["origin"], row["migrants"], row["primary_migrants"]) for row in rows} == {
        ("A", 10, None),
        ("B", 4, None),
    }


def test_without_the_tables_of_secondary_migrants_only_the_in_born_are_known(warehouse):
    rows = warehouse.rows(
        "select * from moves_by_birthplace where study = 'ek_moves_no_secondary_tables'"
    )
    assert {(row["birthplace"], row["area"]): row["net_migration"] for row in rows} == {
        ("A", "A"): -50,
        ("B", "B"): 20,
        ("A", "B"): None,
        ("B", "A"): None,
    }


def test_tables_of_secondary_migrants_that_disagree_are_noted(warehouse):
    assert "differ in their sums by 3" in warehouse.value(
        "select note from moves_by_birthplace "
        "where study = 'ek_moves_tables_disagree' and birthplace = 'C' and area = 'B'"
    )


def test_unknown_birthplaces_are_spread_within_their_stream(warehouse):
    rows = warehouse.rows("select * from gross_migration where study = 'ek_moves_unknown'")
    assert {
        (row["origin"], row["migrants"], row["primary_migrants"], row["return_migrants"])
        for row in rows
    } == {("A", 60, 45, 15), ("B", 6, 0, 0)}


def test_the_audit_names_a_mistyped_cell(audited):
    (row,) = audited.rows("select * from suspect_cells where study = 'ek_moves_mistyped'")
    assert (row["move_type"], row["origin"], row["area"], row["printed"], row["suggested"]) == (
        "primary",
        "Middle Atlantic",
        "New England",
        123069,
        123609,
    )


def test_a_total_whose_cells_were_left_out_fails(audited):
    (row,) = audited.rows("select * from suspect_cells where study = 'ek_moves_row_left_out'")
    assert (row["kind"], row["printed"], row["is_decided"]) == ("total", 4, False)


def test_corrections_reach_moves(warehouse):
    statuses = "select string_agg(distinct status) from total_checks where study = ?"
    assert warehouse.value(statuses, "ek_moves_mended") == "ok"
    assert warehouse.value(statuses, "ek_moves_accepted") == "accepted"
    assert (
        warehouse.value(
            "select primary_migrants from gross_migration where study = 'ek_moves_mended' "
            "and subgroup = 'native white' and origin = 'Middle Atlantic' and area = 'New England'"
        )
        == 123609
    )


@pytest.mark.parametrize("study", FAULTS)
def test_a_fault_is_named_with_its_line(broken, study):
    _, line, words = FAULTS[study]
    (row,) = broken.rows("select * from input_problems where study = ?", study)
    assert row["line"] == line
    assert words in row["problem"]


@pytest.mark.parametrize(
    ("study", "streams"),
    [
        # A to B is no longer a move, and the B-born who leave or enter A are now its natives.
        ("merged", {("AB", "C"): (10, 10, 0), ("C", "AB"): (4, 0, 4)}),
        (
            "divided",
            {
                ("A", "C"): (30, 30, 0),
                ("D", "C"): (10, 10, 0),
                ("C", "A"): (6, 0, 6),
                ("C", "D"): (2, 2, 0),
            },
        ),
        ("on_new_lines", {("A", "C"): (40, None, None), ("D", "C"): (5, None, None)}),
        ("merged_by_type", {("A", "B"): (75, 50, 20)}),
    ],
)
def test_boundaries_regroup_moves(warehouse, study, streams):
    rows = warehouse.rows("select * from gross_migration where study = ?", f"ek_moves_{study}")
    columns = ("migrants", "primary_migrants", "return_migrants")
    assert {(row["origin"], row["area"]): tuple(map(row.get, columns)) for row in rows} == streams


def test_moves_by_type_are_not_regrouped_in_silence(warehouse):
    warned = warehouse.rows(
        "select study from main_calc.move_warnings where study like 'ek_moves%'"
    )
    assert warned == [{"study": "ek_moves_merged_by_type"}]
