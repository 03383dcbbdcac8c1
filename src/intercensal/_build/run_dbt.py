"""Runs `dbt build` in a process of its own, which frees its memory and its lock when it ends."""

import json
import os
import re
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

from tqdm import tqdm

from intercensal._errors import Fault
from intercensal._project.folder import WORKING_COPY_VARIABLE


@dataclass(frozen=True)
class Failure:
    """A node that failed, or that dbt skipped because another had."""

    kind: str
    package: str
    name: str
    status: str
    message: str


def dbt_build(project: Path, database: Path, variables: dict[str, object]) -> list[Failure]:
    results = project / "target" / "run_results.json"
    results.unlink(missing_ok=True)
    command = [sys.executable, "-P", "-m", "intercensal._build.dbt_process", "build"]
    command += ["--project-dir", ".", "--profiles-dir", ".", "--target-path", "target"]
    command += ["--log-path", "logs", "--log-level", "none", "--log-level-file", "info"]
    command += ["--no-use-colors", "--write-json", "--exclude-resource-type", "unit_test"]
    if variables:
        command += ["--vars", json.dumps(variables, ensure_ascii=False)]
    environment = {
        **os.environ,
        WORKING_COPY_VARIABLE: database.relative_to(project).as_posix(),
        "DBT_SEND_ANONYMOUS_USAGE_STATS": "false",
        "PYTHONUTF8": "1",
    }
    said = []
    with (
        subprocess.Popen(
            command,
            cwd=project,
            env=environment,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
        ) as process,
        tqdm(desc="Building", unit="step", leave=False, disable=None) as bar,
    ):
        for line in process.stdout or ():
            if progress := re.fullmatch(r"progress (\d+) (\d+)\n", line):
                bar.total = int(progress[2])
                bar.update(max(0, int(progress[1]) - bar.n))
            else:
                said.append(line)
        status = process.wait()
    if status < 0:
        raise Fault(f"dbt was killed by signal {-status}, perhaps for want of memory.")
    if status or not results.exists():
        raise Fault(f"dbt stopped: {_without_traceback(''.join(said))}")
    return [
        Failure(
            kind=result["unique_id"].split(".")[0],
            package=result["unique_id"].split(".")[1],
            name=result["unique_id"].split(".")[2],
            status=result["status"],
            message=_without_traceback(result["message"] or ""),
        )
        for result in json.loads(results.read_bytes())["results"]
        if result["status"] not in ("success", "pass", "warn", "no-op")
    ]


def _without_traceback(text: str) -> str:
    lines = text.strip().splitlines()
    return lines[-1].strip() if "Traceback (most recent" in text else "\n".join(lines[:12])
