"""The input tables and the methods, read from the dbt project so that they are listed once."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import jinja2


@dataclass(frozen=True)
class Column:
    name: str
    type: str
    optional: bool


def package_root() -> Path:
    """The dbt project: inside the Python package once installed, else the checkout's root."""
    here = Path(__file__).resolve().parent
    return here / "_dbt" if (here / "_dbt").is_dir() else here.parents[1]


@cache
def input_tables() -> dict[str, list[Column]]:
    return {
        table: [
            Column(name, kind.removesuffix("?"), kind.endswith("?"))
            for name, kind in {**entry["columns"], "source": "text?"}.items()
        ]
        for table, entry in sorted(_registry("input_tables").items())
    }


@cache
def method_labels() -> dict[str, str]:
    return {name: entry["label"] for name, entry in _registry("methods").items()}


def _registry(name: str) -> dict[str, Any]:
    """What the macro of this name returns to dbt."""
    source = (package_root() / "macros" / "registry" / f"{name}.sql").read_text(encoding="utf-8")
    returned: list[dict[str, Any]] = []
    template = jinja2.Template(source, extensions=["jinja2.ext.do"])
    getattr(template.make_module({"return": returned.append}), name)()
    return returned[0]
