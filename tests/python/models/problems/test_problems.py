import pytest
from models.problems.cases_problems import PROBLEMS


@pytest.mark.parametrize("name", PROBLEMS)
def test_the_first_problem_names_the_file_line_column_value_and_cause(broken, name):
    _, table, line, column, value, words = PROBLEMS[name]
    study = f"problem_{name}"
    first = broken.rows("from input_problems where study = ? order by position", study)[0]
    assert (first["file"], first["line"], first["column_name"], first["value"]) == (
        f"seeds/{study}/{study}__{table}.csv",
        line,
        column,
        value,
    )
    assert words in first["problem"]


def test_dbt_build_ends_by_printing_the_first_problems(broken):
    (first,) = broken.rows("from input_problems where position = 1")
    printed = broken.log.split("Problems in the inputs:")[-1]
    assert first["file"] in printed and first["problem"] in printed
    assert "more in the table input_problems" in printed


def test_nothing_is_estimated_from_bad_input(broken):
    assert not broken.rows("from information_schema.tables where table_name = 'net_migration'")
