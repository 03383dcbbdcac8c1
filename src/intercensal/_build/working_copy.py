"""The copy of the warehouse that a build works on, and the swap that publishes it."""

import os
import shutil
from pathlib import Path

import duckdb

from intercensal._contract import package_root
from intercensal._errors import DataFault, Fault
from intercensal._project.folder import SCRATCH, WAREHOUSE

CONFIG = {"storage_compatibility_version": "v1.0.0"}

RELATIONS = """
    select 'view', schema_name, view_name, comment, sql from duckdb_views() where not internal
    union all
    select 'table', schema_name, table_name, comment, sql from duckdb_tables()
"""
RELEASED = Path(__file__).with_name("released_relations.txt")


class WorkingCopy:
    def __init__(self, project: Path) -> None:
        self.warehouse = (project / WAREHOUSE).resolve()
        # The same file name, as the user's own views may store it as their catalog.
        self.path = project / SCRATCH / "build" / WAREHOUSE
        self._copied_state = self._state()

    def prepare(self) -> None:
        """Copy the last warehouse, and drop all that a build makes so that nothing stale stays."""
        self.discard()
        self.path.parent.mkdir(parents=True)
        self._copied_state = self._state()
        if not self.warehouse.exists():
            return
        shutil.copyfile(self.warehouse, self.path)
        if _log(self.warehouse).exists():
            shutil.copyfile(_log(self.warehouse), _log(self.path))
        try:
            connection = self.connect()
        except duckdb.Error as error:
            raise DataFault(
                f"{WAREHOUSE} can't be opened: {error}\nMove it away, and build again."
            ) from error
        with connection:
            connection.begin()
            for kind, schema, name in _built_relations(connection):
                quoted = name.replace('"', '""')
                connection.execute(f'drop {kind} {schema}."{quoted}"')
            connection.commit()
            connection.execute("checkpoint")

    def connect(self) -> duckdb.DuckDBPyConnection:
        return duckdb.connect(self.path, config={**CONFIG})

    def is_outdated(self) -> bool:
        """Whether some program has written to the warehouse since it was copied."""
        return self._state() != self._copied_state

    def publish(self) -> bool:
        """Swap the copy in. Returns whether a program still has the old file open for writing."""
        with self.path.open("rb+") as file:
            os.fsync(file.fileno())
        has_writer = False
        if self.warehouse.exists():
            shutil.copymode(self.warehouse, self.path)
            # A log left beside the new file would be replayed into it. Opening the old file for
            # writing folds the log in first, so that a kill before the swap loses nothing.
            try:
                read_only = not _log(self.warehouse).exists()
                duckdb.connect(self.warehouse, read_only=read_only, config={**CONFIG}).close()
            except duckdb.Error:
                has_writer = True
        try:
            _log(self.warehouse).unlink(missing_ok=True)
            self.path.replace(self.warehouse)
        except PermissionError as error:
            raise Fault(
                f"{WAREHOUSE} can't be replaced. Close the program that has it open, "
                "and build again."
            ) from error
        return has_writer

    def discard(self) -> None:
        shutil.rmtree(self.path.parent, ignore_errors=True)

    def _state(self) -> list[tuple[int, int] | None]:
        stats = [p.stat() if p.exists() else None for p in (self.warehouse, _log(self.warehouse))]
        return [(stat.st_mtime_ns, stat.st_size) if stat else None for stat in stats]


def _log(database: Path) -> Path:
    return database.with_name(database.name + ".wal")


def _built_relations(connection: duckdb.DuckDBPyConnection) -> list[tuple[str, str, str]]:
    """Known by their shape, not from a list, as plain `dbt build` or another release made some."""
    folder = package_root() / "models"
    marts = {path.stem for path in folder.glob("**/marts/**/*.sql")}
    models = {path.stem for path in folder.rglob("*") if path.suffix in (".sql", ".py")}
    released = set(RELEASED.read_text(encoding="utf-8").splitlines())
    built = []
    for kind, schema, name, description, sql in connection.execute(RELATIONS).fetchall():
        is_mart = schema == "main" and name.lower() in marts
        # Every mart is stored with its description.
        if is_mart and not description:
            raise DataFault(
                f"{WAREHOUSE} has a {kind} of your own called {name}, which is the name of a mart. "
                "Rename it or drop it, and build again."
            )
        is_model = schema in ("main_staging", "main_calc") and name in models
        is_seed = schema == "main_seeds" and "file_problem" in sql
        if is_mart or is_model or is_seed or f"{schema}.{name}" in released:
            built.append((kind, schema, name))
    return built
