"""Puts a finished warehouse in place of the last, which other programs may still have open.

DuckDB names a connection's write-ahead log after the path that it opened. A connection to a
replaced file would write its log beside the new one, and the next to open that would replay it. So
while such a writer lives, the new file gets a path of its own, and the usual name is a link to it.
"""

import os
import shutil
import sys
import tempfile
from pathlib import Path

import duckdb

from intercensal._errors import Fault
from intercensal._project.folder import WAREHOUSE
from intercensal._project.warehouse import log_of

CONFIG = {"storage_compatibility_version": "v1.0.0"}
ASIDE = ".aside"
CLOSE_IT = f"{WAREHOUSE} can't be replaced. Close the program that has it open, and build again."


def swap(new: Path, warehouse: Path) -> bool:
    """Returns whether a program still has a replaced file open for writing."""
    name = _name(warehouse)
    aside = name.with_name(name.name + ASIDE)
    current = name.resolve()
    if current.exists():
        shutil.copymode(current, new)
    held = [file for file in (current, *aside.glob("replaced-*")) if _has_writer(file)]
    # A driver older than 1.5 logs beside the link, so that log may hold work that must be kept.
    if name.is_symlink() and held == [current] and _log_beside(name).exists():
        raise Fault(CLOSE_IT)
    try:
        if held:
            _put_aside(new, name, aside, held)
        else:
            _put_in_place(new, name)
            shutil.rmtree(aside, ignore_errors=True)
    except PermissionError as error:
        raise Fault(CLOSE_IT) from error
    return bool(held)


def _name(warehouse: Path) -> Path:
    """The path to replace: where the user's own links lead, if they keep the file elsewhere."""
    while warehouse.is_symlink() and not warehouse.readlink().parts[0].endswith(ASIDE):
        warehouse = warehouse.parent / warehouse.readlink()
    return warehouse


def _log_beside(name: Path) -> Path:
    return name.with_name(f"{name.name}.wal")


def _has_writer(file: Path) -> bool:
    # Windows refuses to replace an open file, which is protection enough.
    if sys.platform == "win32" or not file.exists():
        return False
    import fcntl

    with file.open("rb") as opened:
        try:
            fcntl.lockf(opened, fcntl.LOCK_SH | fcntl.LOCK_NB)
        except (BlockingIOError, PermissionError):
            return True
    return False


def _put_in_place(new: Path, name: Path) -> None:
    if name.exists() and log_of(name).exists():
        # A crashed program's. Opening the file folds it in, so that a kill here loses nothing.
        duckdb.connect(name, config={**CONFIG}).close()
    _log_beside(name).unlink(missing_ok=True)
    new.replace(name)


def _put_aside(new: Path, name: Path, aside: Path, held: list[Path]) -> None:
    aside.mkdir(exist_ok=True)
    folder = Path(tempfile.mkdtemp(prefix="built-", dir=aside))
    shutil.copymode(aside, folder)
    # A second name for each replaced file lets a later build see when its writer has gone.
    kept = {aside / f"replaced-{file.stat().st_ino}": file for file in held}
    for second_name, file in kept.items():
        if not second_name.exists():
            os.link(file, second_name)
    new.replace(folder / name.name)
    link = aside / "link"
    link.unlink(missing_ok=True)
    link.symlink_to((folder / name.name).relative_to(name.parent))
    link.replace(name)
    _log_beside(name).unlink(missing_ok=True)
    for path in set(aside.iterdir()) - {folder, *kept}:
        shutil.rmtree(path) if path.is_dir() else path.unlink()
