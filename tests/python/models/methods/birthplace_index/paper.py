"""The shipped studies of Sutch et al., and the docs' recipe that gives one of them its counts."""

import csv
import re
import shlex
import tempfile
from functools import cache
from pathlib import Path

from harness import ROOT, intercensal, shared_data, write_study


def tables(folder):
    return {path.stem.split("__")[1]: path.read_text("utf-8") for path in folder.glob("*.csv")}


def shipped(study):
    return tables(ROOT / "seeds" / study)


def shipped_rows(study, table):
    return list(csv.DictReader(shipped(study)[table].splitlines()))


@cache
def from_nhgis():
    """The study's tables after the import commands, run as the page prints them."""
    extracts = shared_data() / "data" / "nhgis"
    page = (ROOT / "docs" / "replication" / "sutch.md").read_text("utf-8").replace("\\\n", " ")
    commands = re.findall(r"^intercensal import (.*)", page, re.MULTILINE)
    assert len(commands) == 6
    with tempfile.TemporaryDirectory() as folder:
        project = Path(folder) / "project"
        assert intercensal("init", project, cwd=ROOT).status == 0
        write_study(project, "sutch_1970", shipped("sutch_1970"))
        for command in commands:
            pattern, *options = shlex.split(command)
            (file,) = extracts.glob(Path(pattern).name)
            done = intercensal("import", file, *options, cwd=project)
            assert done.status == 0, done.output
        return tables(project / "seeds" / "sutch_1970")
