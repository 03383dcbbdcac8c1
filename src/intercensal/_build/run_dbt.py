"""Runs `dbt build` in a process of its own, which frees its memory and its lock when it ends."""

import json
import os
import re
import subprocess
import sys
from collections.abc import Callable
from dataclasses import asdict, dataclass, field
from pathlib import Path

from filelock import FileLock
from tqdm import tqdm

from intercensal._build.record import Plan, Step, read_plan
from intercensal._errors import Fault
from intercensal._project.folder import SCRATCH, WORKING_COPY_VARIABLE

ARGUMENTS = (
    "build --project-dir . --profiles-dir . --target-path target --log-path logs --log-level none "
    "--log-level-file info --no-use-colors --write-json --exclude-resource-type unit_test "
    "--use-fast-test-edges"
)
Meanwhile = Callable[[], list[Step]]


@dataclass(frozen=True)
class Request:
    variables: dict[str, object] = field(default_factory=dict)
    hidden: list[str] = field(default_factory=list)
    """Folders and files under seeds/ that dbt is not to see."""


@dataclass(frozen=True)
class Result:
    unique_id: str
    status: str
    message: str = ""

    @property
    def is_failure(self) -> bool:
        """True as well of a node that dbt skipped because another had failed."""
        return self.status not in ("success", "pass", "warn", "no-op")

    @property
    def name(self) -> str:
        return self.unique_id.split(".")[2]


def dbt_build(
    project: Path, database: Path, request: Request, done: list[str], meanwhile: Meanwhile
) -> tuple[list[Result], Plan]:
    """Builds every node but those whose ids are in `done`, and the seeds that `meanwhile` loads."""
    arguments = ARGUMENTS.split()
    if request.variables:
        arguments += ["--vars", json.dumps(request.variables, ensure_ascii=False)]
    # In a file, as Windows limits the length of a command.
    job = project / SCRATCH / "job.json"
    job.write_text(
        json.dumps({"arguments": arguments, "hidden": request.hidden, "done": done}),
        encoding="utf-8",
    )
    results = project / "target" / "run_results.json"
    results.unlink(missing_ok=True)

    status, said = _run(project, database, job, meanwhile)
    if status < 0:
        raise Fault(f"dbt was killed by signal {-status}, perhaps for want of memory.")
    if status or not results.exists():
        raise Fault(f"dbt stopped: {_without_traceback(said)}")
    return [
        Result(result["unique_id"], result["status"], _without_traceback(result["message"] or ""))
        for result in json.loads(results.read_bytes())["results"]
    ], read_plan(job.with_name("plan.json"))


def _run(project: Path, database: Path, job: Path, meanwhile: Meanwhile) -> tuple[int, str]:
    environment = {
        **os.environ,
        WORKING_COPY_VARIABLE: database.relative_to(project).as_posix(),
        "DBT_SEND_ANONYMOUS_USAGE_STATS": "false",
        "PYTHONUTF8": "1",
    }
    said = []
    with (
        FileLock(job.with_name("loading.lock")) as loading,
        subprocess.Popen(
            [sys.executable, "-P", "-m", "intercensal._build.dbt_process", job],
            cwd=project,
            env=environment,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
        ) as process,
        tqdm(desc="Building", unit="step", leave=False, disable=None) as bar,
    ):
        loaded = [asdict(step) for step in meanwhile()]
        job.with_name("loaded.json").write_text(json.dumps(loaded), encoding="utf-8")
        loading.release()
        for line in process.stdout or ():
            if progress := re.fullmatch(r"progress (\d+) (\d+)\n", line):
                bar.total = int(progress[2])
                bar.update(max(0, int(progress[1]) - bar.n))
            elif ignored := re.fullmatch(r"ignored (\w+)\n", line):
                bar.write(f"{ignored[1]} is set in the environment. Only plain dbt obeys it.")
            elif line.strip():
                said.append(line)
        return process.wait(), "".join(said)


def _without_traceback(text: str) -> str:
    lines = text.strip().splitlines()
    return lines[-1].strip() if "Traceback (most recent" in text else "\n".join(lines[:12])
