"""Loads the studies' seeds while dbt starts and parses, which keeps only one core busy.

It runs dbt's own loader. A seed that meets an error is left to dbt, which words and logs it.
"""

import json
import math
import os
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from types import SimpleNamespace

import duckdb

from intercensal._build import relations
from intercensal._build.record import Script, Step, answer
from intercensal._build.working_copy import WorkingCopy
from intercensal._contract import input_tables, macros
from intercensal._project.warehouse import Connection, quoted

LOADER = ("registry/input_tables", "seeds/*")
# What one core loads in the time that dbt takes to start. More cores would only hold dbt up.
BYTES_PER_CORE = 250e6


class _Loader:
    """Stands in for the little of dbt that the macros use, and keeps the script that they send."""

    def __init__(self, connection: Connection) -> None:
        self._connection = connection
        self._script: Script = []
        self._result = SimpleNamespace(data=[])
        self._macros = macros(
            *LOADER, statement=self._send, load_result=self._last, fromjson=json.loads
        )

    def load(self, relation: list[str], file: str, table: str) -> Script:
        self._script = []
        filling = self._macros.fill_seed(quoted(relation), f"./{file}", table)
        self._send("main", lambda: f"begin; {filling}; commit")
        return self._script

    def _send(
        self, _: str, caller: Callable[[], str], fetch_result: bool = False, **_options: bool
    ) -> str:
        sql = caller()
        self._result.data = self._connection.execute(sql).fetchall()
        self._script.append([sql, answer(sql, self._result.data) if fetch_result else None])
        return ""

    def _last(self, _: str) -> SimpleNamespace:
        return self._result


def read_ahead(copy: WorkingCopy, files: list[str], schema: str) -> list[Step]:
    size = sum(Path(file).stat().st_size for file in files)
    cores = min(math.ceil(size / BYTES_PER_CORE), os.cpu_count() or 1) or 1
    steps = []
    with copy.connect({"threads": cores, "max_vacuum_tasks": 0}) as connection:
        connection.execute(f"create schema if not exists {quoted([schema])}")
        listed = "select lower(table_name) from information_schema.tables where table_schema = ?"
        taken = {name for (name,) in connection.execute(listed, [schema]).fetchall()}
        loader = _Loader(connection)
        for file in files:
            path = Path(file)
            table = path.stem.removeprefix(f"{path.parent.name}__")
            if table not in input_tables() or table == path.stem or path.stem.lower() in taken:
                continue
            try:
                script = loader.load([schema, path.stem], file, table)
            except duckdb.Error:
                break
            steps.append(Step("seed", [schema, path.stem], file, [], [], scripts=[script]))
    return steps


def drop_unwanted(copy: WorkingCopy, loaded: list[Step], wanted: list[list[str]]) -> None:
    """The seeds that the project turns out to disable, or to keep in another schema."""
    if unwanted := [step.relation for step in loaded if step.relation not in wanted]:
        with copy.connect() as connection:
            relations.drop(connection, unwanted)
            with suppress(duckdb.DependencyException):
                connection.execute(f"drop schema {quoted(unwanted[0][:1])}")
