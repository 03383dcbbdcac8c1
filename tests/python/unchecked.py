"""Says at the end of a run which tests were skipped and why, so that a pass claims no more."""

from collections import defaultdict
from pathlib import Path
from textwrap import fill

from harness import QUICK

# `make test` prints it again, after the checks that run beside pytest.
NOTE = Path("target/unchecked.txt")


def pytest_terminal_summary(terminalreporter, config):
    skipped = defaultdict(lambda: defaultdict(dict))
    for report in terminalreporter.stats.get("skipped", []):
        file, _, test = report.nodeid.partition("::")
        words = test.partition("[")[0].removeprefix("test_").replace("_", " ")
        skipped[report.longrepr[2].removeprefix("Skipped: ")][file][words or "all"] = None
    lines = []
    for reason, files in skipped.items():
        lines.append(f"Not checked, because {reason}:")
        for file, tests in sorted(files.items()):
            told = f"{len(tests)} tests" if reason == QUICK else "; ".join(tests)
            lines.append(fill(f"  {file}: {told}", 100, subsequent_indent="      "))
    text = "".join(f"{line}\n" for line in lines)
    terminalreporter.write(text)
    (config.rootpath / NOTE).parent.mkdir(exist_ok=True)
    (config.rootpath / NOTE).write_text(text, encoding="utf-8")
