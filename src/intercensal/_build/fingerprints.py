"""Digests of all that a build depends on."""

import hashlib
import json
import os
import sys
from collections.abc import Iterable, Iterator
from importlib.metadata import version
from pathlib import Path

from intercensal._project.folder import project_settings
from intercensal._project.warehouse import log_of

LIBRARIES = ("dbt-core", "dbt-common", "dbt-adapters", "dbt-duckdb", "duckdb", "great-expectations")
STUDY_LISTS = ("studies", "shipped_studies")
DBT_FILES = ("profiles.yml", "packages.yml", "dependencies.yml", ".dbtignore")
DBT_FOLDERS = {
    "model-paths": ["models"],
    "macro-paths": ["macros"],
    "seed-paths": ["seeds"],
    "test-paths": ["tests"],
    "snapshot-paths": ["snapshots"],
    "analysis-paths": ["analyses"],
    "function-paths": ["functions"],
    "docs-paths": [],
    "packages-install-path": ["dbt_packages"],
}


def of_value(value: object) -> str:
    return hashlib.sha256(json.dumps(value, default=str).encode()).hexdigest()[:32]


def of_file(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()[:32]


def of_warehouse(path: Path) -> str:
    """Too large to read whole. Every write changes its time, and its header or its log."""
    if not path.exists():
        return "absent"
    with path.open("rb") as file:
        header = file.read(3 * 4096)
    return of_value([header.hex(), [_time(file) for file in (path, log_of(path)) if file.exists()]])


def of_code(project: Path) -> str:
    """What dbt parses and what runs it: everything but the studies and the command's options."""
    settings = project_settings(project)
    for listed in STUDY_LISTS:
        (settings.get("vars") or {}).pop(listed, None)
    files = [project / name for name in DBT_FILES if (project / name).is_file()]
    for folder in source_folders(project):
        files += [path for path in _files(project / folder) if not _is_input(path, project)]
    return of_value(
        [
            str(settings),
            [(os.path.relpath(path, project), of_file(path)) for path in files],
            [of_file(path) for path in sorted(Path(__file__).parent.glob("*.py"))],
            [sys.version, *map(version, LIBRARIES)],
        ]
    )


def of_request(seeds: Iterable[str], variables: dict[str, object]) -> str:
    """What else shapes dbt's graph: which seeds there are, and the vars that don't list them."""
    return of_value([list(seeds), {k: v for k, v in variables.items() if k not in STUDY_LISTS}])


def seed_times(project: Path, hidden: list[str]) -> dict[str, tuple[int, int]]:
    paths = [p for p in _files(project / "seeds") if p.suffix.lower() == ".csv"]
    seeds = {p.relative_to(project).as_posix(): p for p in paths if p.name[0] not in ".#~"}
    return {file: _time(path) for file, path in seeds.items() if not is_within(file, hidden)}


def is_within(file: str, sources: list[str]) -> bool:
    return any(Path(file).is_relative_to(source) for source in sources)


def source_folders(project: Path) -> list[str]:
    settings = project_settings(project)
    folders: set[str] = set()
    for key, default in DBT_FOLDERS.items():
        given = settings.get(key) or []
        folders.update(default, map(str, given if isinstance(given, list) else [given]))
    return sorted(folders)


def _time(path: Path) -> tuple[int, int]:
    status = path.stat()
    return status.st_mtime_ns, status.st_size


def _is_input(path: Path, project: Path) -> bool:
    """Under seeds/ dbt reads only YAML and docs as code. A user may keep large downloads there."""
    return path.is_relative_to(project / "seeds") and path.suffix not in (".yml", ".yaml", ".md")


def _files(root: Path) -> Iterator[Path]:
    # `dbt deps` links a local package, so one level of links is followed.
    for top in [root, *sorted(path for path in root.glob("*") if path.is_symlink())]:
        for folder, folders, names in os.walk(top):
            folders[:] = sorted(set(folders) - {"__pycache__", ".git"})
            yield from (path for name in sorted(names) if (path := Path(folder, name)).is_file())
