"""The copy and the swap, with a stand-in for dbt so that each fault can strike at a chosen step."""

import errno
import shutil
from pathlib import Path

import duckdb
import pytest
from bi_tool import connected
from harness import Warehouse

from intercensal._build import command
from intercensal._build.run_dbt import Failure
from intercensal._cli import main

MARTS = """
    create table input_problems as select '' study, '' file, 1 line, '' column_name, '' as value,
        '' problem, 1 as position where false;
    create table studies as select 'kent' study, null::text note;
    create table study_methods as select 'kent' study, 'census_ratio' as method, 1900 start_year,
        1910 end_year, true is_chosen, true is_available, false is_for_children;
    create table total_checks as select 'ok' status;
    comment on table input_problems is 'A mart'; comment on table studies is 'A mart';
    comment on table study_methods is 'A mart'; comment on table total_checks is 'A mart';
"""


@pytest.fixture
def old(tmp_path, monkeypatch):
    """A project whose warehouse holds one table of the user's."""
    monkeypatch.chdir(tmp_path)
    assert main(["init", "."]) == 0
    with duckdb.connect(tmp_path / "intercensal.duckdb") as connection:
        connection.execute("create table mine as select 1 as n")
    return Warehouse(tmp_path, tmp_path / "intercensal.duckdb")


@pytest.fixture
def build(monkeypatch):
    def run(*words, meanwhile=lambda variables: None, failures=()):
        def dbt_build(project, database, variables):
            with duckdb.connect(database) as connection:
                connection.execute(MARTS)
            meanwhile(variables)
            return list(failures)

        monkeypatch.setattr(command, "dbt_build", dbt_build)
        return main(["build", *words])

    return run


def change(warehouse, sql):
    with duckdb.connect(warehouse.path) as connection:
        connection.execute(sql)


def names(warehouse):
    return warehouse.value("select list(name order by name) from (show all tables)")


def test_only_what_a_build_made_is_dropped(old, build):
    change(
        old,
        """create schema main_calc; create schema main_seeds; create schema notes;
        create view main_calc.int_cohorts as select 1; create table main_calc.plan_bands (n int);
        create table main_seeds."o""ld__areas" (file_problem text[]);
        create table main_calc.int_own (n int); create table main_seeds.lookup (n int);
        create table notes.int_kept (n int); create macro twice(n) as 2 * n""",
    )
    assert build() == 0
    marts = {"input_problems", "studies", "study_methods", "total_checks"}
    assert set(names(old)) - marts == {"mine", "int_own", "lookup", "int_kept"}
    assert old.value("select twice(n) from mine") == 2


def test_a_users_table_with_a_marts_name_is_not_overwritten(old, build, capsys):
    change(old, "alter table mine rename to net_migration")
    assert build() == 1
    assert "table of your own called net_migration" in capsys.readouterr().err
    assert names(old) == ["net_migration"]


def test_a_file_that_is_no_warehouse_is_left_alone(old, build, capsys):
    old.path.write_text("not a database")
    assert build() == 1
    assert "Move it away" in capsys.readouterr().err
    assert old.path.read_text() == "not a database"


def test_what_a_tool_saves_before_and_during_a_build_is_kept(old, build, capsys):
    with connected(old.path, read_only=False) as tool:
        tool("insert into mine values (2)")
        writes = iter(["insert into mine values (3)", "select 1"])
        assert build(meanwhile=lambda _: tool(next(writes))) == 0
        assert "Reconnect it" in capsys.readouterr().out
        assert old.value("select list(n order by n) from mine") == [1, 2, 3]
    assert old.value("select list(n order by n) from mine") == [1, 2, 3]
    assert "studies" in names(old)


def test_a_tool_that_keeps_writing_stops_the_swap(old, build, capsys):
    with connected(old.path, read_only=False) as tool:
        assert build(meanwhile=lambda _: tool("insert into mine values (2)")) == 1
    assert "Another program wrote" in capsys.readouterr().out
    assert old.value("select list(n order by n) from mine") == [1, 2, 2]


@pytest.mark.parametrize(("owner", "step"), [(shutil, "copyfile"), (Path, "replace")])
@pytest.mark.parametrize("fault", [KeyboardInterrupt(), OSError(errno.ENOSPC, "No space left")])
def test_a_fault_at_the_copy_or_the_swap_loses_not_even_a_crashed_tools_rows(
    old, build, monkeypatch, owner, step, fault
):
    with connected(old.path, read_only=False) as tool:
        tool("insert into mine values (2)")
        tool.kill()

    def fail(*_):
        raise fault

    with monkeypatch.context() as patch:
        patch.setattr(owner, step, fail)
        assert build() == (1 if isinstance(fault, OSError) else 130)
    assert names(old) == ["mine"]
    assert old.value("select sum(n) from mine") == 3
    assert build() == 0
    assert old.value("select sum(n) from mine") == 3


@pytest.mark.parametrize(
    ("kind", "package", "name", "status", "is_published"),
    [
        ("test", "intercensal", "totals_add_up", "fail", True),
        ("test", "my_studies", "my_check", "fail", True),
        ("test", "intercensal", "totals_add_up", "error", False),
        ("test", "intercensal", "grain_net_migration", "fail", False),
        ("model", "intercensal", "net_migration", "skipped", False),
        ("model", "my_studies", "my_model", "error", False),
    ],
)
def test_only_a_whole_warehouse_is_published(old, build, kind, package, name, status, is_published):
    assert build(failures=[Failure(kind, package, name, status, "why")]) == 1
    assert ("studies" in names(old)) == is_published


def test_options_reach_dbt_as_vars(old, build):
    seen = []
    for words in ([], ["--tables", "--data-docs"], ["--data-docs", "audit"]):
        assert build(*words, meanwhile=seen.append) == 0
    assert seen == [
        {},
        {"tables": True, "data_docs": f"{old.project}/data_docs"},
        {"data_docs": f"{old.project}/audit"},
    ]
