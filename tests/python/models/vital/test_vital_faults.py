import pytest
from models.vital.cases_vital import FAULTS


@pytest.mark.parametrize("name", FAULTS)
def test_a_fault_is_named_with_its_place_and_cause(broken, name):
    _, table, line, column, words = FAULTS[name]
    study = f"local_{name}"
    first, *_ = broken.rows("select * from input_problems where study = ? order by position", study)
    assert first["file"].endswith(f"{study}__{table}.csv")
    assert (first["line"], first["column_name"]) == (line, column)
    assert words in first["problem"]
