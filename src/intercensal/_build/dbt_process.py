"""The process in which `intercensal build` runs dbt. It reads its job from the file that it is
given, prints its progress, and writes beside that file the plan that dbt followed."""

import gc
import json
import os
import sys
import threading
import time
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

from filelock import FileLock

from intercensal._project.folder import DBT_LOCK


def _say(line: str) -> None:
    try:
        os.write(sys.stdout.fileno(), f"{line}\n".encode())
    except OSError:
        # Nobody is reading, so the command was killed.
        os._exit(1)


def _end_with_parent() -> None:
    # Not by waiting on standard input, which on Windows can hang the loading of libraries.
    while True:
        _say("")
        time.sleep(0.2)


def _show_progress(event: Any) -> None:
    if event.info.name in ("LogModelResult", "LogSeedResult"):
        _say(f"progress {event.data.index} {event.data.total}")


def _forget_dbt_variables() -> None:
    """dbt reads nearly every flag from the environment. The user's own DBT_ variables stay."""
    from dbt.cli.params import KNOWN_ENV_VARS

    names = {name for known in KNOWN_ENV_VARS for name in (known.name, known.old_name or "")}
    for name in sorted(names & set(os.environ) - {"DBT_SEND_ANONYMOUS_USAGE_STATS"}):
        del os.environ[name]
        _say(f"ignored {name}")


def _hide(sources: list[str]) -> None:
    """As if .dbtignore listed them. That file is the user's."""
    from dbt.parser import read_files

    from intercensal._build.fingerprints import is_within

    search = read_files.filesystem_search

    def without_hidden(*args: Any, **options: Any) -> list[Any]:
        return [f for f in search(*args, **options) if not is_within(f.original_file_path, sources)]

    read_files.filesystem_search = without_hidden  # type: ignore


def _pass_over(is_done: Callable[[Any], bool]) -> None:
    """As --exclude would, if it could name a node without naming a folder of the same name."""
    from dbt.graph import ResourceTypeSelector

    is_match = ResourceTypeSelector.node_is_match

    def is_to_do(selector: Any, node: Any) -> bool:
        return is_match(selector, node) and not is_done(node)

    ResourceTypeSelector.node_is_match = is_to_do  # type: ignore


def main(job_file: Path) -> None:
    threading.Thread(target=_end_with_parent, daemon=True).start()
    # dbt keeps the millions of objects that it makes, so frequent collections only cost time.
    gc.set_threshold(200_000, 50, 100)
    job = json.loads(job_file.read_bytes())
    from dbt.cli.main import dbtRunner

    from intercensal._build import dbt_shortcuts, record
    from intercensal._build.recorder import Recorder

    _forget_dbt_variables()
    if job["hidden"]:
        _hide(job["hidden"])
    dbt_shortcuts.take()
    recorder = Recorder()
    recorder.listen()

    @cache
    def loaded() -> dict[str, record.Step]:
        """Waits for the command to close the warehouse, which dbt opens after it selects."""
        with FileLock(job_file.with_name("loading.lock")):
            steps = json.loads(job_file.with_name("loaded.json").read_bytes())
        return {step["file"]: record.Step(**step) for step in steps}

    done = set(job["done"])
    _pass_over(lambda node: recorder.adopt(node, loaded()) or node.unique_id in done)
    ran: Any = dbtRunner(callbacks=[_show_progress]).invoke(job["arguments"])
    if ran.exception:
        raise SystemExit(str(ran.exception) or type(ran.exception).__name__)
    record.write(job_file.with_name("plan.json"), recorder.plan(ran.result.results))


if __name__ == "__main__":
    with FileLock(DBT_LOCK):
        main(Path(sys.argv[1]))
