"""The people that a printed 1 stands for, by an option, a column of units or a title."""

import re
from dataclasses import replace

import numpy as np

from intercensal._importer.dimensions.cells import Cells, Field, Label
from intercensal._importer.labels.words import finder, mentions, phrase
from intercensal._importer.layout.headers import in_thousands
from intercensal._importer.request import Request

_MULTIPLES = {
    1: "units?|ones|nr|",
    1000: "thousands?|ths|ths per|000|000 s|1 ?000|1 ?000 s|miles|milliers|tausend|tsd",
    1_000_000: "millions?|mio|mio per|millones|millionen",
}


def _multiple(text: str) -> int | None:
    """Of a label that is a unit and nothing else, such as `Thousand persons`."""
    words = " ".join(finder("people", "filler").sub(" ", phrase(text)).split())
    return next((n for n, names in _MULTIPLES.items() if re.fullmatch(names, words)), None)


def _is_unit(field: Field) -> bool:
    if field.kind not in ("", "ignored") or field.chosen or len(field.present) > 5:
        return False
    texts = [label.printed for label in field.present]
    multiples = set(map(_multiple, texts))
    # 1000 and 000 are also codes, unless the header says otherwise.
    worded = not any(map(str.isdigit, texts)) or "unit" in phrase(field.name)
    return worded and None not in multiples and multiples != {1}


def mark_units(cells: Cells) -> Cells:
    return cells.swapped({f: replace(f, kind="unit") for f in cells.fields if _is_unit(f)})


def find_units(cells: Cells, request: Request) -> Field:
    """A field whose values are the multiples."""
    unit = request.unit or 1
    if request.unit is None and request.measure == "persons":
        for field in cells.of_kind("unit"):
            request.note(f"Multiplied the figures as {field} says. To overrule it, give --unit N.")
            labels = [x._replace(value=str(_multiple(x.printed) or 1)) for x in field.labels]
            return replace(field, labels=labels)
        constant = (f.present[0].printed for f in cells.of_kind("ignored") if len(f.present) == 1)
        if in_thousands(cells.blocks) or any(mentions(text, "thousands") for text in constant):
            request.note(
                "The file says that it counts in thousands. To overrule it, give --unit N."
            )
            unit = 1000
    return Field(["--unit"], "unit", [Label("", str(unit))], np.zeros(len(cells), dtype=np.intp))
