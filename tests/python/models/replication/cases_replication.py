import re

from harness import ROOT


def docs_example():
    page = (ROOT / "docs" / "methods" / "streams.md").read_text("utf-8")
    return dict(re.findall(r"```csv valley__(\w+)\.csv\n(.*?)```", page, re.S))


STUDIES = {"valley": docs_example}
