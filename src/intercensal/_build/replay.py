"""Brings a warehouse up to date without dbt, by sending DuckDB the scripts that dbt sent before.

A step is passed over if neither its script, its file nor any relation that it reads has changed.
One for which no script holds, or that meets an error, is left to dbt with all that follows it.
"""

from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from contextlib import suppress
from dataclasses import dataclass, field
from enum import IntEnum
from graphlib import TopologicalSorter
from itertools import takewhile
from typing import Any

import duckdb
from tqdm import tqdm

from intercensal._build.fingerprints import of_value
from intercensal._build.record import PYTHON, Plan, Script, Step, answer
from intercensal._project.warehouse import Connection, quoted

# Past this, taking a table to have changed is cheaper than finding out.
MOST_ROWS_COMPARED = 20_000
QUIET_UNLESS_SLOW: dict[str, Any] = {"delay": 2, "leave": False, "disable": None}


class Change(IntEnum):
    NONE = 0
    ROWS = 1
    COLUMNS = 2


class Unforeseen(Exception):
    """DuckDB gave an answer that dbt never saw, so only dbt can say what comes next."""


class FailedTest(Exception):
    pass


@dataclass
class Outcome:
    stamps: dict[str, str] = field(default_factory=dict)
    """Of the steps that are now up to date."""
    failed: list[str] = field(default_factory=list)
    left_to_dbt: list[str] = field(default_factory=list)
    """Not counting the steps that wait for these, or for a failed test."""


def stamp(script: Script, file_digest: str | None) -> str:
    return of_value([script, file_digest])


class Replay:
    def __init__(self, plan: Plan, made: dict[str, str], seeds: dict[str, str]) -> None:
        """`made` has the stamps of the steps that the warehouse holds; `seeds`, files' digests."""
        self._steps, self._made, self._seeds = plan.steps, made, seeds
        self._threads = plan.threads
        self._changes: dict[str, Change] = {}
        self._cursors: set[Connection] = set()
        self._outcome = Outcome()

    def run(self, connection: Connection) -> Outcome:
        for schema in {step.relation[0] for step in self._steps.values() if step.relation}:
            connection.execute(f"create schema if not exists {quoted([schema])}")
        order = TopologicalSorter({name: step.waits_for for name, step in self._steps.items()})
        order.prepare()
        running: dict[Future[bool], str] = {}
        pool = ThreadPoolExecutor(self._threads)
        bar = tqdm(desc="Building", unit="step", total=len(self._steps), **QUIET_UNLESS_SLOW)
        try:
            while (ready := order.get_ready()) or running:
                running |= {pool.submit(self._attempt, name, connection): name for name in ready}
                for future in wait(running, return_when=FIRST_COMPLETED).done:
                    name = running.pop(future)
                    if future.result():
                        order.done(name)
                        bar.update()
        finally:
            bar.close()
            pool.shutdown(wait=False, cancel_futures=True)
            for cursor in list(self._cursors):
                with suppress(duckdb.Error):
                    cursor.interrupt()
            pool.shutdown()
        return self._outcome

    def _attempt(self, name: str, connection: Connection) -> bool:
        if name not in self._steps:
            # A test of the user's, on which some step waits.
            self._outcome.left_to_dbt.append(name)
            return False
        with connection.cursor() as cursor:
            self._cursors.add(cursor)
            try:
                script, self._changes[name] = self._update(name, cursor)
                self._outcome.stamps[name] = self._stamp(name, script)
            except FailedTest:
                self._outcome.failed.append(name)
            except Exception:
                # A real fault will strike dbt as well, which words and logs it.
                self._outcome.left_to_dbt.append(name)
            self._cursors.discard(cursor)
        return name in self._outcome.stamps

    def _stamp(self, name: str, script: Script) -> str:
        return stamp(script, self._seeds.get(self._steps[name].file))

    def _update(self, name: str, cursor: Connection) -> tuple[Script, Change]:
        step = self._steps[name]
        upstream = max((self._changes[parent] for parent in step.parents), default=Change.NONE)
        stamps = {self._stamp(name, script): script for script in step.scripts}
        in_place = stamps.get(self._made.get(name, ""))
        if in_place and not upstream:
            return in_place, Change.NONE
        if step.kind == "test":
            return _run_test(step, cursor), Change.NONE
        script = _fitting_script(step, cursor)
        if step.kind == "view" and script is in_place and upstream < Change.COLUMNS:
            return script, upstream
        is_comparable = name in self._made and step.kind != "view"
        before = _describe(step, cursor) if is_comparable else None
        if name in self._made:
            kind = "view" if step.kind == "view" else "table"
            cursor.execute(f"drop {kind} {quoted(step.relation)}")
        _send(script[len(_questions(script)) :], cursor)
        if before is None or (after := _describe(step, cursor))[0] != before[0]:
            return script, Change.COLUMNS
        return script, Change.NONE if after == before and after[1] else Change.ROWS


def _questions(script: Script) -> Script:
    """The queries with which a script begins, which dbt made while it wrote the rest."""
    return list(takewhile(lambda entry: entry[1] not in (None, PYTHON), script))


def _fitting_script(step: Step, cursor: Connection) -> Script:
    answers: dict[str, str] = {}

    def ask(sql: str) -> str:
        if sql not in answers:
            answers[sql] = answer(sql, cursor.execute(sql).fetchall())
        return answers[sql]

    for script in step.scripts:
        if all(ask(sql) == expected for sql, expected in _questions(script)):
            return script
    raise Unforeseen


def _send(script: Script, cursor: Connection) -> None:
    for statement, expected in script:
        if expected == PYTHON:
            _run_python(statement, cursor)
            continue
        cursor.execute(statement)
        if expected and answer(statement, cursor.fetchall()) != expected:
            raise Unforeseen


def _run_test(step: Step, cursor: Connection) -> Script:
    script = _fitting_script(step, cursor)
    *opening, (query, _) = script[len(_questions(script)) :]
    _send(opening, cursor)
    ((_failures, _should_warn, should_error),) = cursor.execute(query).fetchall()
    if should_error and not step.only_warns:
        raise FailedTest
    return script


def _run_python(code: str, cursor: Connection) -> None:
    """As dbt-duckdb does. dbt has added `dbtObj` and `materialize` to the model's own code."""
    names: dict[str, Any] = {"__name__": "model"}
    exec(code.lstrip(), names)
    frame = names["model"](names["dbtObj"](lambda table: cursor.sql(f"from {table}")), cursor)
    names["materialize"](frame, cursor)


def _describe(step: Step, cursor: Connection) -> tuple[object, object]:
    """A table's columns, and a digest of its rows unless they are too many."""
    table = quoted(step.relation)
    digest = cursor.execute(f"select count(*) from {table}").fetchall()
    columns = [column[:2] for column in cursor.execute(f"from {table} limit 0").description]
    if digest[0][0] > MOST_ROWS_COMPARED:
        return columns, None
    sql = f'select sum(md5_number_lower("whole row"::varchar)) from {table} as "whole row"'
    return columns, digest + cursor.execute(sql).fetchall()
