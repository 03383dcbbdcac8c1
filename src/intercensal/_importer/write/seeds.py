"""A study's seed files: read as they stand, and replaced whole or not at all."""

import csv
import filecmp
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import TextIO

from filelock import FileLock, Timeout

from intercensal._contract import input_tables
from intercensal._errors import DataFault
from intercensal._importer.labels.words import fold, listed
from intercensal._importer.reading import Study
from intercensal._importer.request import Request, Seed
from intercensal._importer.verify.replaced import check_replaced
from intercensal._importer.write.areas import merge_areas
from intercensal._importer.write.merge import Merged, merge, widen

SEEDS = Path("seeds")
_PATIENCE = 600  # seconds to wait for another import


def seed_path(study: str, table: str) -> Path:
    return SEEDS / study / f"{study}__{table}.csv"


def write_csv(seed: Seed, file: TextIO) -> None:
    writer = csv.writer(file, lineterminator="\n")
    writer.writerow(seed.columns)
    writer.writerows(seed.rows)


def read_seed(study: str, table: str) -> Seed | None:
    path = seed_path(study, table)
    remedy = f"Save it again with: intercensal import {path} --study {study} --table {table}"
    if not path.exists():
        return None
    try:
        with path.open(encoding="utf-8-sig", newline="") as file:
            rows = [row for row in csv.reader(file) if any(row)]
    except (UnicodeError, csv.Error):
        raise DataFault(f"{path} is not CSV in UTF-8. {remedy}") from None
    if not rows:
        return None
    columns = [name.strip().casefold() for name in rows[0]]
    while not columns[-1]:
        columns.pop()
    if unknown := set(columns) - {column.name for column in input_tables()[table]}:
        raise DataFault(f"{path} has the unknown columns {listed(sorted(unknown))}. {remedy}")
    width = len(columns)
    if len(set(columns)) < width or any(any(row[width:]) for row in rows if len(row) > width):
        raise DataFault(
            f"{path} repeats a column, or has a row longer than its header. Mend it first."
        )
    return Seed(columns, [(*row[:width], *[""] * (width - len(row))) for row in rows[1:]])


def _earlier(request: Request) -> Seed | None:
    path = seed_path(request.study, request.table)
    in_place = path.exists() and path.samefile(request.path)
    return None if in_place else read_seed(request.study, request.table)


def read_study(request: Request) -> Study:
    areas = read_seed(request.study, "areas")
    rows = [dict(zip(areas.columns, row, strict=True)) for row in areas.rows] if areas else []
    about = {fold(row.get("area", "")): row for row in rows}

    def joined(seed: Seed) -> Seed:
        old = _earlier(request)
        return merge(old, seed, replace(request, notes=[])).seed if old else seed

    return Study(
        {area: fold(row["parent"]) for area, row in about.items() if row.get("parent")},
        frozenset(area for area, row in about.items() if fold(row.get("kind", "")) == "reference"),
        frozenset(area for area, row in about.items() if row.get("remainder")),
        joined,
    )


@contextmanager
def _alone() -> Iterator[None]:
    SEEDS.mkdir(exist_ok=True)
    try:
        with FileLock(SEEDS / ".import.lock", timeout=_PATIENCE):
            yield
    except Timeout:
        raise DataFault("another import is still writing seeds here. Try again later.") from None


def _replace(seeds: dict[Path, Seed]) -> bool:
    """All are written in full before any is swapped in. Returns whether anything changed."""
    drafts = {path: SEEDS / f".import-{number}.tmp" for number, path in enumerate(seeds)}
    try:
        for path, draft in drafts.items():
            with draft.open("w", encoding="utf-8", newline="") as file:
                write_csv(seeds[path], file)
                file.flush()
                os.fsync(file.fileno())
        changed = [p for p, d in drafts.items() if not (p.exists() and filecmp.cmp(p, d, False))]
        for path in changed:
            path.parent.mkdir(exist_ok=True)
            drafts[path].replace(path)
        return bool(changed)
    except OSError as error:
        raise DataFault(
            f"can't write to {next(iter(seeds)).parent}: {error.strerror}. No seed is half written."
        ) from None
    finally:
        for draft in SEEDS.glob(".import-*.tmp"):  # also those of an import that was killed
            with suppress(OSError):
                draft.unlink()


def _with_rows(study: str, table: str, new: Seed) -> Seed:
    old = read_seed(study, table) or Seed(new.columns, [])
    columns = [c.name for c in input_tables()[table] if c.name in old.columns + new.columns]
    place, replaced = columns.index(new.columns[0]), {fold(row[0]) for row in new.rows}
    kept = [row for row in widen(old, columns) if fold(row[place]) not in replaced]
    rows = widen(new, columns)
    is_same = set(kept + rows) == set(widen(old, columns))
    return old if is_same else Seed(columns, kept + rows)


def save(seed: Seed, study: Study, request: Request) -> str:
    """Joins the rows to the study, and says what was done."""
    path = seed_path(request.study, request.table)
    with _alone():
        old = _earlier(request)
        merged, kept, removed = merge(old, seed, request) if old else Merged(seed, 0, Seed([], []))
        check_replaced(removed, seed, study, request)
        seeds = {}
        # Parents go first: stopped between the two files, the study counts nobody twice.
        if seed.areas:
            columns = [column.name for column in input_tables()["areas"]]
            areas = merge_areas(read_seed(request.study, "areas"), seed.areas, columns, request)
            seeds[seed_path(request.study, "areas")] = areas
        for table, rows in seed.others.items():
            seeds[seed_path(request.study, table)] = _with_rows(request.study, table, rows)
        seeds[path] = merged
        if not _replace(seeds):
            return f"{path} already has these rows: nothing changed."
    done = f"Wrote {len(merged.rows) - kept:,} rows to {path}"
    if old:
        done += f", replacing {len(old.rows) - kept:,} and keeping {kept:,}"
    about = " and ".join(sorted({f"{name}s" for found in seed.areas.values() for name in found}))
    return done + (f"; the areas' {about} are in {next(iter(seeds)).name}." if about else ".")
