"""Runs inside dbt's process, and notes what dbt sends to DuckDB for each of intercensal's steps."""

import threading
from collections import defaultdict
from functools import cached_property
from pathlib import Path
from typing import Any

from dbt.adapters.duckdb.environments import Environment
from dbt.task.build import BuildTask
from dbt_common.events.contextvars import get_node_info

from intercensal._build.fingerprints import is_within, source_folders
from intercensal._build.record import PYTHON, Plan, Script, Step, answer
from intercensal._project.folder import WORKING_COPY_VARIABLE

PACKAGE = "intercensal"


class _Cursor:
    """A DuckDB cursor that adds to the script of the node that is running."""

    def __init__(self, cursor: Any, recorder: "Recorder") -> None:
        self._cursor, self._recorder = cursor, recorder
        self._last: list[Any] = ["", None]

    def __getattr__(self, name: str) -> Any:
        return getattr(self._cursor, name)

    def execute(self, sql: str, *bindings: Any) -> Any:
        self._last = self._recorder.note(sql, None, has_bindings=bool(bindings))
        return self._cursor.execute(sql, *bindings)

    def fetchall(self) -> list[Any]:
        rows = self._cursor.fetchall()
        self._last[1] = answer(self._last[0], rows)
        return rows


class Recorder:
    def __init__(self) -> None:
        self._scripts: dict[str, Script] = defaultdict(list)
        self._unrepeatable: set[str] = set()
        self._adopted: set[str] = set()
        self._thread = threading.local()
        self._task: Any = None

    def listen(self) -> None:
        """dbt has no hook for these that doesn't need an entry in the user's profile."""
        new_cursor, run_python, link = (
            Environment.initialize_cursor,
            Environment.run_python_job,
            BuildTask.compile_manifest,
        )

        def initialize_cursor(*args: Any) -> _Cursor:
            return _Cursor(new_cursor(*args), self)

        def run_python_job(cursor: Any, load: Any, name: str, code: str, credentials: Any) -> None:
            self.note(code, PYTHON)
            self._thread.is_in_python = True
            try:
                run_python(cursor, load, name, code, credentials)
            finally:
                self._thread.is_in_python = False

        def compile_manifest(task: Any) -> None:
            link(task)
            self._task = task

        Environment.initialize_cursor = staticmethod(initialize_cursor)  # type: ignore
        Environment.run_python_job = staticmethod(run_python_job)  # type: ignore
        BuildTask.compile_manifest = compile_manifest  # type: ignore

    def note(self, statement: str, kind: str | None, has_bindings: bool = False) -> list[Any]:
        entry = [statement, kind]
        node = get_node_info().get("unique_id")
        if node and not getattr(self._thread, "is_in_python", False):
            self._scripts[node].append(entry)
            if has_bindings:
                self._unrepeatable.add(node)
        return entry

    def adopt(self, node: Any, loaded: dict[str, Step]) -> bool:
        """Whether the node is a seed that has been loaded just as dbt would load it."""
        step = loaded.get(Path(node.original_file_path).as_posix())
        if not step or node.package_name != self._task.config.project_name:
            return False
        if step.relation != [node.schema, node.alias] or not self._is_repeatable:
            return False
        self._scripts[node.unique_id] = step.scripts[0]
        self._adopted.add(node.unique_id)
        return True

    def plan(self, results: list[Any]) -> Plan:
        config, (ours, theirs) = self._task.config, self._nodes()
        steps = {n.unique_id: self._step(n) for n in ours if n.resource_type != "operation"}
        plan = Plan(steps, threads=config.threads, is_everything=not theirs)
        if self._is_repeatable:
            plan.config = config.credentials.config_options or {}
            ran = {r.node.unique_id for r in results if r.status in ("success", "pass", "fail")}
            for name in (ran | self._adopted) & set(steps) - self._unrepeatable:
                steps[name].scripts = [self._scripts[name]]
        return plan

    def _nodes(self) -> tuple[list[Any], list[Any]]:
        """Those that a build runs: intercensal's, and the user's."""
        nodes = [n for n in self._task.manifest.nodes.values() if n.resource_type != "analysis"]
        return [n for n in nodes if _is_ours(n)], [n for n in nodes if not _is_ours(n)]

    def _step(self, node: Any) -> Step:
        if node.resource_type != "model":
            kind = str(node.resource_type)
        else:
            kind = PYTHON if node.language == "python" else node.config.materialized
        return Step(
            kind=kind,
            relation=[] if kind == "test" else [node.schema, node.alias],
            file=Path(node.original_file_path).as_posix(),
            parents=list(node.depends_on_nodes),
            waits_for=list(self._task.graph.graph.predecessors(node.unique_id)),
            only_warns=kind == "test" and node.config.severity.lower() == "warn",
        )

    @cached_property
    def _is_repeatable(self) -> bool:
        """Not if the user has given dbt more to do, or more to depend on, than the digests see."""
        manifest, config = self._task.manifest, self._task.config
        profile, (ours, theirs) = config.credentials, self._nodes()
        variables = {*manifest.env_vars, *config.project_env_vars, *config.profile_env_vars}
        folders = [*config.all_source_paths, config.packages_install_path]
        seen = source_folders(Path.cwd())
        return not (
            variables - {WORKING_COPY_VARIABLE}
            or any(Path(folder).exists() and not is_within(folder, seen) for folder in folders)
            or any((profile.settings, profile.attach, profile.extensions, profile.plugins))
            or any(node.resource_type == "operation" for node in theirs)
            or any(_has_side_effects(node) for node in ours)
        )


def _is_ours(node: Any) -> bool:
    is_studys = node.resource_type == "seed" and Path(node.original_file_path).match("seeds/*/*__*")
    return bool(is_studys or node.package_name == PACKAGE)


def _has_side_effects(node: Any) -> bool:
    extras = ("pre_hook", "post_hook", "store_failures")
    return any(getattr(node.config, extra, None) for extra in extras)
