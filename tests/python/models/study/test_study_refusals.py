import pytest
from models.study.cases_study_refusals import REFUSALS


@pytest.mark.parametrize("name", REFUSALS)
def test_a_refusal_names_the_cause_and_the_remedy(broken, name):
    _, table, words = REFUSALS[name]
    study = f"real_refused_{name}"
    first = broken.rows("from input_problems where study = ? order by position", study)[0]
    assert first["file"] == f"seeds/{study}/{study}__{table}.csv"
    assert words in first["problem"]
