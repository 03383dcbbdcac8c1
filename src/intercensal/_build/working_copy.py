"""The copy of the warehouse that a build works on."""

import os
import shutil
from pathlib import Path
from typing import Any

import duckdb
from filelock import FileLock

from intercensal._build import fingerprints
from intercensal._build.swap import CONFIG, swap
from intercensal._errors import DataFault, Fault
from intercensal._project.folder import DBT_LOCK, SCRATCH, WAREHOUSE
from intercensal._project.warehouse import Connection, log_of, plan_quickly


class WorkingCopy:
    def __init__(self, project: Path) -> None:
        self.warehouse = project / WAREHOUSE
        # The same file name, as the user's own views may store it as their catalog.
        self.path = project / SCRATCH / "build" / WAREHOUSE
        self.digest = ""
        """Of the warehouse, when it was copied."""
        self._dbt_lock = FileLock(project / DBT_LOCK)

    def prepare(self) -> None:
        self.discard()
        self.path.parent.mkdir(parents=True)
        self.digest = fingerprints.of_warehouse(self.warehouse)
        if not self.warehouse.exists():
            return
        try:
            shutil.copyfile(self.warehouse, self.path)
        except PermissionError as error:
            raise Fault(
                f"{WAREHOUSE} can't be read. Close the program that has it open."
            ) from error
        if log_of(self.warehouse).exists():
            shutil.copyfile(log_of(self.warehouse), log_of(self.path))

    def connect(self, config: dict[str, Any] | None = None) -> Connection:
        try:
            connection = duckdb.connect(self.path, config={**CONFIG, **(config or {})})
        except duckdb.Error as error:
            if not self.warehouse.exists():
                raise
            raise DataFault(
                f"{WAREHOUSE} can't be opened: {error}\nMove it away, and build again."
            ) from error
        plan_quickly(connection)
        return connection

    def is_outdated(self) -> bool:
        """Whether some program has written to the warehouse since it was copied."""
        return fingerprints.of_warehouse(self.warehouse) != self.digest

    def publish(self) -> bool:
        """Swap the copy in. Returns whether a program still has an old file open for writing."""
        with self.path.open("rb+") as file:
            os.fsync(file.fileno())
        return swap(self.path, self.warehouse)

    def discard(self) -> None:
        # The dbt of a killed build takes a moment to notice, and must not write to a new copy.
        with self._dbt_lock:
            shutil.rmtree(self.path.parent, ignore_errors=True)
