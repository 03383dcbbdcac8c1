"""Reads the project's warehouse, even while another program holds it."""

import shutil
import sys
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import duckdb

from intercensal._contract import macros
from intercensal._errors import DataFault, Fault, WrongCall
from intercensal._project.folder import WAREHOUSE

Connection = duckdb.DuckDBPyConnection
Row = dict[str, Any]


@contextmanager
def open_warehouse() -> Iterator[Connection]:
    """A read-only connection to the warehouse in the current folder."""
    path = Path(WAREHOUSE)
    if not path.is_file():
        raise WrongCall(
            f"there is no {WAREHOUSE} in {Path.cwd()}. Go to your project's folder, "
            "and run `intercensal build` first."
        )
    with tempfile.TemporaryDirectory(prefix="intercensal-") as scratch:
        try:
            with _connect(path, Path(scratch)) as connection:
                plan_quickly(connection)
                use_marts(connection)
                if connection.sql("from input_problems limit 1").fetchall():
                    raise DataFault(
                        "the last build stopped at problems in the inputs, so the estimates are "
                        "missing or old. `intercensal build` lists the problems."
                    )
                _warn_if_old(path)
                yield connection
        except (duckdb.CatalogException, duckdb.BinderException) as error:
            raise DataFault(
                f"{WAREHOUSE} is unfinished, or from another release "
                f"({str(error).splitlines()[0]}). Run `intercensal build`."
            ) from error
        except duckdb.Error as error:
            raise Fault(str(error).splitlines()[0]) from error


def log_of(database: Path) -> Path:
    """DuckDB's write-ahead log, which it keeps beside the file and not beside a link to it."""
    file = database.resolve()
    return file.with_name(f"{file.name}.wal")


def plan_quickly(connection: Connection) -> None:
    connection.execute(macros("dbt/quick_planning").quick_planning())


def use_marts(connection: Connection) -> bool:
    """Makes the marts' schema the default, and returns whether there is one. It is `main` unless
    the project's profile or its generate_schema_name says otherwise."""
    found = connection.execute("""
        select schema_name from duckdb_tables()
        where table_name = 'input_problems' and comment is not null
        order by schema_name != 'main', schema_name
    """).fetchall()
    if found:
        connection.execute(f"use {quoted(found[0])}")
    return bool(found)


def quoted(names: Sequence[str]) -> str:
    return ".".join('"' + name.replace('"', '""') + '"' for name in names)


def rows(connection: Connection, sql: str, **parameters: object) -> list[Row]:
    result = connection.execute(sql, parameters)
    names = [column[0] for column in result.description]
    return [dict(zip(names, row, strict=True)) for row in result.fetchall()]


def literal(text: str) -> str:
    """For COPY, which takes no parameters, and for filters that must reach through views."""
    return "'" + text.replace("'", "''") + "'"


def choose_studies(connection: Connection, wanted: list[str] | None) -> list[str]:
    known = [row["study"] for row in rows(connection, "select study from studies order by 1")]
    if not known:
        raise DataFault(
            f"{WAREHOUSE} has no study. Run `intercensal import`, then `intercensal build`."
        )
    for study in wanted or ():
        if study not in known:
            raise WrongCall(f"{WAREHOUSE} has no study {study!r}. It has: {', '.join(known)}.")
    return list(dict.fromkeys(wanted or known))


def _connect(path: Path, scratch: Path) -> Connection:
    config: dict[str, Any] = {
        "temp_directory": str(scratch / "spill"),
        "autoinstall_known_extensions": False,
    }
    try:
        return duckdb.connect(path, read_only=True, config=config)
    except duckdb.Error:
        # A program that has the file open for writing locks readers out, but not a copy of it.
        copy = _snapshot(path, scratch)
    try:
        return duckdb.connect(copy, read_only=True, config=config)
    except duckdb.Error as error:
        cause = str(error).splitlines()[0].replace(str(copy), WAREHOUSE)
        raise DataFault(
            f"{WAREHOUSE} can't be opened: {cause}\nMove it away, and run `intercensal build`."
        ) from error


def _snapshot(path: Path, scratch: Path) -> Path:
    """Copy the file and its log under their own names, which a user's views may have stored."""

    def state() -> dict[Path, tuple[int, int]]:
        files = (path, log_of(path))
        return {f: (f.stat().st_mtime_ns, f.stat().st_size) for f in files if f.exists()}

    before = state()
    try:
        for file, ending in zip(before, ("", ".wal"), strict=False):
            shutil.copyfile(file, scratch / f"{path.name}{ending}")
    except PermissionError as error:
        raise Fault(
            f"{WAREHOUSE} can't be read. If a program has it open, close it or make its "
            "connection read-only."
        ) from error
    if state() != before:
        raise Fault(f"another program is writing to {WAREHOUSE}. Try again when it has finished.")
    return scratch / path.name


def _warn_if_old(path: Path) -> None:
    built = path.stat().st_mtime
    for seed in sorted(Path("seeds").glob("*/*.csv")):
        if seed.is_file() and seed.stat().st_mtime > built:
            print(
                f"{seed.as_posix()} has changed since the last build, whose figures these are. "
                "`intercensal build` brings them up to date.",
                file=sys.stderr,
            )
            return
