"""A project that the release of format 1 made keeps its results, and all that is the user's."""

import shutil
from collections import Counter

import pytest
from harness import Warehouse, intercensal, rounded, unpack_release

OWN = {"areas", "cohorts", "my_losses", "my_notes"}
# Sentences may be reworded.
WORDING = {"note", "reason", "explanation"}
# The release called a difference `explained` without a figure to hold it to.
CORRECTED = {("replication", "status")}
RELATIONS = "select list(schema || '.' || name) from (show all tables)"


@pytest.fixture(scope="module")
def released(tmp_path_factory):
    return unpack_release("format_1", tmp_path_factory.mktemp("released"))


def columns(warehouse, mart):
    return [(row["column_name"], row["column_type"]) for row in warehouse.rows(f"describe {mart}")]


def differences(released, upgraded, mart):
    old = columns(released, mart)
    if columns(upgraded, mart)[: len(old)] != old:
        return "its columns differ"
    names = [name for name, _ in old if name not in WORDING and (mart, name) not in CORRECTED]
    query = "select " + ", ".join(f'"{name}"' for name in names) + f" from {mart}"
    before, after = (Counter(rounded(w.rows(query))) for w in (released, upgraded))
    added = after - before
    if "method" in names:
        # A new method adds rows of its own.
        known = released.value("select list(distinct method) from study_methods")
        added = [row for row in added if row[names.index("method")] in [*known, None]]
    return [*list(before - after)[:2], *list(added)[:2]]


def test_every_mart_keeps_its_columns_and_its_figures(released, upgraded):
    marts = set(released.value("select list(name) from (show tables)")) - OWN
    assert len(marts) == 34
    found = {mart: differences(released, upgraded, mart) for mart in sorted(marts)}
    assert {mart: rows for mart, rows in found.items() if rows} == {}


@pytest.mark.parametrize("name", [*sorted(OWN), "main_seeds.my_regions", "archive.stg_population"])
def test_the_users_own_models_seeds_tables_and_views_are_whole(released, upgraded, name):
    before = Counter(rounded(released.rows(f"from {name}")))
    assert before and Counter(rounded(upgraded.rows(f"from {name}"))) == before
    assert upgraded.value("select per_thousand(2)") == 2000


def test_dbt_loads_the_users_seeds_and_finds_the_studies_loaded(upgraded):
    assert "seed file main_seeds.my_regions" in upgraded.log
    assert "shire__population" not in upgraded.log
    assert upgraded.rows("from main_seeds.shire__population")


def test_the_releases_working_models_are_gone(released, upgraded):
    def prefixed(warehouse):
        names = warehouse.value(RELATIONS)
        return [n for n in names if n.split(".")[1].startswith(("stg_", "chk_", "plan_", "int_"))]

    assert len(prefixed(released)) > 100
    assert prefixed(upgraded) == ["archive.stg_population"]


def test_the_users_files_are_untouched(released, upgraded):
    for path in released.project.rglob("*"):
        name = path.relative_to(released.project)
        if path.is_file() and name.parts[0] in ("seeds", "models", "macros", "dbt_project.yml"):
            assert (upgraded.project / name).read_bytes() == path.read_bytes()


def test_the_users_models_follow_an_edit(upgraded, tmp_path):
    project = shutil.copytree(upgraded.project, tmp_path / "edited")
    seed = project / "seeds" / "shire" / "shire__population.csv"
    seed.write_text(
        seed.read_text().replace("North", "Hills").replace("East", "North").replace("Hills", "East")
    )
    built = intercensal("build", cwd=project)
    assert built.status == 0, built.output
    theirs = "select net_migration from cohorts where region = 'Inland' and age = '10-19'"
    ours = """
        select sum(net_migration) from net_migration
        where study = 'shire' and area = 'East' and age = '10-19'
    """
    edited = Warehouse(project, project / "intercensal.duckdb")
    assert edited.value(theirs) == pytest.approx(upgraded.value(ours))
    assert edited.value(theirs) != pytest.approx(upgraded.value(theirs))
