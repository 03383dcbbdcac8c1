"""The figures in the cells, and the cells that have none."""

from decimal import Decimal

import numpy as np

from intercensal._importer.dimensions.cells import Cells, Field, Label, group
from intercensal._importer.dimensions.selection import narrow
from intercensal._importer.labels.numbers import (
    Stored,
    decimal_mark,
    is_missing,
    read_number,
    write_number,
)
from intercensal._importer.labels.words import SKIP, TOTAL, listed
from intercensal._importer.layout.headers import in_percent, in_thousands
from intercensal._importer.request import Request


def _unit(cells: Cells, request: Request) -> int:
    if request.unit is None and request.measure == "persons" and in_thousands(cells.blocks):
        request.note("The file says that it counts in thousands. If it doesn't, give --unit 1.")
        return 1000
    return request.unit or 1


def read_counts(cells: Cells, dimensions: list[Field], request: Request) -> Field:
    """The counts as one more field. Cells without a figure are dropped or refused."""
    # The text 1.234 and the number 1.234 are equal in Python, and may not mean the same.
    numbers: dict[tuple[str, bool], int] = {}
    codes = [numbers.setdefault((text, type(text) is Stored), len(numbers)) for text in cells.texts]
    texts = [text for text, _ in numbers]
    unit = _unit(cells, request)
    whole = request.measure == "persons" and unit == 1
    mark = decimal_mark(texts, cells.blocks[0].sheet.separator, whole, request)

    def read(text: str) -> Label:
        if (given := request.labels.get(text, "count")) is not None:
            return Label(text, given if given == SKIP else write_number(Decimal(given)))
        number = read_number(text, mark)
        if number is None:
            return Label(text, "" if is_missing(text) else None)
        signed = request.contract[request.measure or ""].type == "number"
        return Label(text, write_number(number * unit) if signed or number >= 0 else None)

    counts = Field(
        ["count"], "count", [read(text) for text in texts], np.array(codes, dtype=np.intp)
    )
    cells.fields.append(counts)
    unreadable = counts.where(lambda label: label.value is None)
    if unreadable.any():
        cell = int(unreadable.argmax())
        text = counts.at(cell).printed
        raise request.fault(
            f"can't read '{text}' as a count ({int(unreadable.sum()):,} such cells). Mend it, or "
            f'say what it stands for, as in --label "{text}=0".',
            cells.place(cell),
        )
    figures = [float(text) for text in counts.values() if text not in ("", SKIP)]
    shares = max(figures, default=0) <= 100 and any(figure % 1 for figure in figures)
    if whole and shares and not request.unit and in_percent(cells.blocks):
        raise request.fault("its title speaks of percentages. If these are people, give --unit 1.")
    _drop_missing(cells, counts, dimensions, request)
    return counts


def _drop_missing(cells: Cells, counts: Field, dimensions: list[Field], request: Request) -> None:
    """No figure is fine for a total, and for an area or group that a census doesn't have at all."""
    missing = counts.holds("", SKIP)
    if not missing.any():
        return
    excused = counts.holds(SKIP)
    years = [field.ids() for field in dimensions if field.kind == "year"]
    for field in dimensions:
        slices = group([*years, field.ids()], len(cells))
        empty = np.bincount(slices, ~missing)[slices] == 0
        # One empty age group of a single area is a cell that wasn't typed, not a group dropped.
        if field.kind == "age":
            typed = np.bincount(field.ids(), ~missing)[field.ids()] > 0
            empty &= typed | (np.bincount(slices)[slices] > 6)
        if (empty & ~excused).any():
            names = (field.labels[code].value for code in np.unique(field.codes[empty & ~excused]))
            request.note(
                f"Skipped, for having no figures at all, the {field.kind} {listed(names)}."
            )
        excused |= empty
    for field in dimensions:
        excused |= missing & field.holds(TOTAL)
    if (missing & ~excused).any():
        cell = int((missing & ~excused).argmax())
        text = counts.at(cell).printed
        found = f"has '{text}' for a count" if text else "is blank"
        raise request.fault(
            f"the cell {found} ({int((missing & ~excused).sum()):,} such cells). If that means "
            f'nobody, give --label "{text or "blank"}=0"; if not, fill it in or leave its area out '
            "with --where.",
            cells.place(cell),
        )
    narrow(cells, ~missing, "skipping the cells without a figure", request)
