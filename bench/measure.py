"""Runs a command and measures it."""

import json
import os
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

INTERCENSAL = [sys.executable, "-m", "intercensal"]


@dataclass(frozen=True)
class Cost:
    seconds: float
    cpu: float
    gib: float


def run(command: list[str], folder: Path) -> Cost:
    """Wall time, CPU time, and the peak memory of the command's largest process."""
    # On Linux a process starts with its parent's peak, so a small one stands between.
    measured = subprocess.run([sys.executable, __file__, *command], cwd=folder, capture_output=True)
    if measured.returncode:
        raise SystemExit(f"{command} failed:\n{measured.stderr.decode()}")
    return Cost(*json.loads(measured.stdout))


def new_project(folder: Path, *options: str) -> Path:
    run([*INTERCENSAL, "init", str(folder), *options], folder.parent)
    return folder


def seed_path(project: Path, study: str, table: str) -> Path:
    (project / "seeds" / study).mkdir(exist_ok=True)
    return project / "seeds" / study / f"{study}__{table}.csv"


def _measure(command: list[str]) -> int:
    started = time.perf_counter()
    process = subprocess.Popen(command, stdout=sys.stderr)
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - started
    # Linux reports KiB, and macOS bytes.
    gib = usage.ru_maxrss / 2 ** (30 if sys.platform == "darwin" else 20)
    print(json.dumps([seconds, usage.ru_utime + usage.ru_stime, gib]))
    return 1 if status else 0


if __name__ == "__main__":
    sys.exit(_measure(sys.argv[1:]))
