"""What earlier builds leave for the next: the SQL that dbt sent, and what the warehouse holds.

Given the same code, dbt's SQL for a step varies only with the answers to the queries that it makes
on the way. So a script is each statement with a digest of its answer, and it holds for as long as
DuckDB gives those answers.
"""

import json
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import Any

from intercensal._build.fingerprints import of_value
from intercensal._project.folder import SCRATCH

# Enough to go back and forth between a slip and its mending, or with and without an option.
SCRIPTS_KEPT = 3
PLANS_KEPT = 4

PYTHON = "python"
Script = list[list[Any]]
"""[statement, answer]. In place of an answer: None if it isn't read, PYTHON for Python code."""


@dataclass
class Step:
    """One of intercensal's seeds, models or tests."""

    kind: str
    """seed, table, view, python or test."""
    relation: list[str]
    """Its schema and name."""
    file: str
    parents: list[str]
    waits_for: list[str]
    """The parents, and the tests that must pass first."""
    only_warns: bool = False
    scripts: list[Script] = field(default_factory=list)


@dataclass
class Plan:
    """dbt's graph for one state of the code, one list of seeds and one set of vars."""

    steps: dict[str, Step] = field(default_factory=dict)
    config: dict[str, Any] = field(default_factory=dict)
    """The profile's settings for DuckDB."""
    threads: int = 1
    is_everything: bool = False
    """False until dbt has seen this graph, and while it holds nodes of the user's."""

    def inherit_scripts(self, older: "Plan") -> None:
        for name in self.steps.keys() & older.steps.keys():
            scripts = self.steps[name].scripts
            scripts += [script for script in older.steps[name].scripts if script not in scripts]
            del scripts[SCRIPTS_KEPT:]


@dataclass
class Contents:
    """The last warehouse that a build published."""

    code: str = ""
    digest: str = ""
    stamps: dict[str, str] = field(default_factory=dict)
    """For each step that ended well, a digest of its script and of its file."""
    relations: list[list[str]] = field(default_factory=list)


def answer(sql: str, rows: list[Any]) -> str:
    texts = [repr(row) for row in rows]
    return of_value(texts if "order by" in sql.lower() else sorted(texts))


def read_plan(path: Path) -> Plan:
    try:
        plan = Plan(**json.loads(path.read_bytes()))
        plan.steps = {name: Step(**step) for name, step in plan.steps.items()}  # type: ignore[arg-type]
    except (OSError, ValueError, TypeError):
        return Plan()
    return plan


def write(path: Path, record: Plan | Contents) -> None:
    draft = path.with_suffix(".new")
    draft.write_text(json.dumps(asdict(record)), encoding="utf-8")
    draft.replace(path)


class Records:
    """The folder of these. Losing any of it costs only time."""

    def __init__(self, project: Path, code: str) -> None:
        self._project, self._code = project, code
        self._folder = project / SCRATCH / "records"
        self._folder.mkdir(exist_ok=True)

    def plans(self) -> list[Path]:
        """Those made from today's code, the latest first."""
        paths = self._folder.glob(f"{self._code}-*.json")
        return sorted(paths, key=lambda path: path.stat().st_mtime_ns, reverse=True)

    def plan(self, request: str, seeds: set[str]) -> Plan:
        if (path := self._path(request)).exists():
            return read_plan(path)
        # How a seed is loaded depends neither on the other seeds nor on the vars.
        latest = read_plan(plans[0]) if (plans := self.plans()) else Plan()
        steps = latest.steps.items()
        kept = {name: step for name, step in steps if step.kind == "seed" and step.file in seeds}
        return replace(latest, steps=kept, is_everything=False)

    def keep_plan(self, request: str, plan: Plan) -> None:
        write(self._path(request), plan)
        for path in set(self._folder.glob("*-*.json")) - set(self.plans()[:PLANS_KEPT]):
            path.unlink()

    def contents(self) -> Contents:
        try:
            return Contents(**json.loads((self._folder / "warehouse.json").read_bytes()))
        except (OSError, ValueError, TypeError):
            return Contents()

    def keep_contents(self, contents: Contents) -> None:
        write(self._folder / "warehouse.json", contents)

    def _path(self, request: str) -> Path:
        return self._folder / f"{self._code}-{request}.json"
