"""The figures in the cells, and the cells that have none."""

from decimal import Decimal

import numpy as np

from intercensal._importer.dimensions.cells import Cells, Field, Label, combine
from intercensal._importer.grouping import Mask, group
from intercensal._importer.labels.numbers import (
    Stored,
    decimal_mark,
    is_missing,
    is_withheld,
    read_number,
    write_number,
)
from intercensal._importer.labels.words import SKIP, TOTAL, UNKNOWN, listed
from intercensal._importer.layout.headers import in_percent
from intercensal._importer.request import Request


def _printed(cells: Cells) -> Field:
    # The text 1.234 and the number 1.234 are equal in Python, and may not mean the same.
    numbers: dict[tuple[str, bool], int] = {}
    codes = [numbers.setdefault((text, type(text) is Stored), len(numbers)) for text in cells.texts]
    labels = [Label(text, None) for text, _ in numbers]
    return Field(["count"], "count", labels, np.array(codes, dtype=np.intp))


def _check_figures(cells: Cells, counts: Field, whole: bool, request: Request) -> None:
    unreadable = counts.where(lambda label: label.value is None)
    if unreadable.any():
        cell = int(unreadable.argmax())
        text = counts.at(cell).printed
        raise request.fault(
            f"can't read '{text}' as a count ({int(unreadable.sum()):,} such cells). Mend it, or "
            f'if you know the number that it stands for, give --label "{text}=NUMBER".'
            + " If that column holds no people, name those that do with --column persons=HEADER."
            * (len(cells.blocks[0].values) > 1),
            cells.place(cell),
        )
    figures = [float(text) for text in counts.values if text[-1:].isdigit()]
    shares = max(figures, default=0) <= 100 and any(figure % 1 for figure in figures)
    if whole and shares and not request.unit and in_percent(cells.blocks):
        raise request.fault(
            "its title speaks of percentages, and no figure is above 100. If they count people all "
            "the same, give the people that a 1 stands for with --unit N."
        )


def read_counts(cells: Cells, units: Field, request: Request) -> Field:
    """The counts as one more field, whose value is "" where a cell has no figure."""
    printed = _printed(cells)
    whole = request.measure == "persons" and units.values == ["1"]
    texts = [label.printed for label in printed.labels]
    mark = decimal_mark(texts, cells.blocks[0].sheet.separator, whole, request)
    signed = request.contract[request.measure or ""].type == "number"

    def read(two: list[Label]) -> Label:
        text, unit = two[0].printed, int(two[1].value or 1)
        given = request.labels.get(text, "count")
        if given == UNKNOWN or (
            given is None and request.measure == "persons" and is_withheld(text)
        ):
            return Label(text, "", UNKNOWN)
        if given is not None:
            return Label(text, given if given == SKIP else write_number(Decimal(given)))
        number = read_number(text, mark)
        if number is None:
            return Label(text, "" if is_missing(text) else None)
        return Label(text, write_number(number * unit) if signed or number >= 0 else None)

    counts = combine([printed, units], "count", read)
    _check_figures(cells, counts, whole, request)
    return counts


def _empty(cells: Cells, kind: str, missing: Mask) -> Mask:
    """The cells of each area, group or the like of which a census has no figure at all."""
    ids = cells[kind].ids()
    slices = group([cells["year"].ids(), ids] if "year" in cells.roles else [ids], len(cells))
    empty = np.bincount(slices, ~missing)[slices] == 0
    if kind == "age":
        # One empty age group of a single area is a cell that wasn't typed, not a group dropped.
        typed = np.bincount(ids, ~missing)[ids] > 0
        empty &= typed | (np.bincount(slices)[slices] > 6)
    return empty


def _without_empty(cells: Cells, kind: str, request: Request) -> Cells:
    # `--label :=0` speaks of a cell here and there: it doesn't make a desert of a whole area.
    signs = kind == "area" and request.measure == "persons"
    missing = cells["count"].where(
        lambda x: (
            x.value == "" or (signs and x.value == "0" and x.printed and is_missing(x.printed))
        )
    )
    if not missing.any():
        return cells
    empty, field = _empty(cells, kind, missing), cells[kind]
    names = listed(field.labels[code].value for code in np.unique(field.codes[empty]))
    return cells.only(
        ~empty, f"Skipped, for having no figures at all, the {kind} {names}.", request, empty=True
    )


def _with_unknowns(cells: Cells, withheld: Mask, request: Request) -> Cells:
    counts = cells["count"]
    signs = listed(counts.labels[code].printed for code in np.unique(counts.codes[withheld]))
    request.note(
        f"Suppressed cells ({int(withheld.sum()):,} of {signs}) are unknown: their people aren't "
        "in the count, and their cohorts get no estimate."
    )
    return cells.swapped({counts: counts.renamed({"": UNKNOWN}, withheld)})


def drop_missing(cells: Cells, dimensions: list[str], request: Request) -> Cells:
    """No figure is fine for a total, for the unknown, and for what a census doesn't have at all."""
    skipped = cells["count"].holds(SKIP)
    cells = cells.only(~skipped, "Left out the counts that --label skips.", request, asked=True)
    for kind in dimensions:
        cells = _without_empty(cells, kind, request)
    missing = cells["count"].holds("")
    if not missing.any():
        return cells
    excused = [cells[k].holds(TOTAL, *[UNKNOWN] * (k in ("age", "sex"))) for k in dimensions]
    same = group((cells[kind].ids(origins=True) for kind in dimensions), len(cells))
    excused.append(np.bincount(same, ~missing)[same] > 0)  # it has its figure under another label
    lost = missing & ~np.any(excused, axis=0)
    withheld = lost & cells["count"].where(lambda label: label.origin == UNKNOWN)
    if withheld.any():
        cells = _with_unknowns(cells, withheld, request)
        lost, missing = lost & ~withheld, missing & ~withheld
    if lost.any():
        text = cells["count"].at(int(lost.argmax())).printed
        found = f"has '{text}' for a count" if text else "is blank"
        raise request.fault(
            f"the cell {found} ({int(lost.sum()):,} such cells). Fill it in, or leave its area "
            f'out with --where "area=REGEX". If the file\'s notes say what number that stands for, '
            f'give --label "{text or "blank"}=NUMBER"; if it is not known, '
            f'--label "{text or "blank"}=unknown".',
            cells.place(int(lost.argmax())),
        )
    reason = (
        f"Skipped the totals, unknowns and repeats that have no figure ({int(missing.sum()):,})."
    )
    return cells.only(~missing, reason, request)
