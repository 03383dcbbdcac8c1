"""One area, or birthplace, from the codes, names and wider places that a file gives for it."""

import dataclasses
import re
from itertools import permutations

import numpy as np

from intercensal._importer.dimensions.cells import (
    Cells,
    Field,
    Label,
    combine,
    determines,
    distinct,
)
from intercensal._importer.labels.words import TOTAL, fold, is_code_header, listed
from intercensal._importer.request import Request


@dataclasses.dataclass
class Place:
    field: Field
    # Set when --column chose a wider place than the rows are for: these are added up to it.
    parts: Field | None = None
    names: dict[str, str] = dataclasses.field(default_factory=dict)
    parents: dict[str, str] = dataclasses.field(default_factory=dict)


def is_code(field: Field) -> bool:
    values = [value for value in field.values() if value not in ("", TOTAL)]
    codes = sum(bool(re.fullmatch(r"[A-Z]{0,4}[0-9][0-9A-Z._-]*", value)) for value in values)
    coded = codes > 0.7 * len(values)
    return bool(values) and (coded or (is_code_header(field.name) and " " not in "".join(values)))


def restore_zeros(fields: list[Field], request: Request) -> None:
    """A spreadsheet drops the zero of 01001; a longer code beside it shows that it was there."""
    for field, other in permutations(fields, 2):
        values = field.values()
        width = max(map(len, values))
        if not all(map(str.isdigit, values)) or min(map(len, values)) == width:
            continue
        ends = combine([field, other], "", lambda two: Label(two[0].value or "", two[1].value))
        if all((end.value or "").endswith(end.printed.zfill(width)) for end in ends.labels):
            field.rename({value: value.zfill(width) for value in values})
            request.note(f"Restored the leading zeros of '{field.name}' from '{other.name}'.")


def _full_name(fields: list[Field], enough: int, keys: list[Field]) -> list[Field]:
    """The finest name, and as many wider ones as it takes to tell the places apart."""
    ordered = sorted(
        fields,
        key=lambda f: (
            is_code(f),
            -distinct(f),
            "" in f.values() and distinct(f) == distinct(*fields),
            -fields.index(f),
        ),
    )
    used = ordered[:1]
    for wider in sorted(ordered[1:], key=lambda field: (is_code(field), distinct(field))):
        if enough > distinct(*keys, *used) < distinct(*keys, *used, wider):
            used.append(wider)
    return used


def _joined(used: list[Field], kind: str) -> Field:
    def join(labels: list[Label]) -> Label:
        values = [label.value or "" for label in labels]
        named = [value for value in values if value not in ("", TOTAL)]
        value = ", ".join(named) or (TOTAL if TOTAL in values else "")
        return Label(labels[0].printed, value, "".join(label.origin for label in labels))

    return combine(used, kind, join)


def _pairs(first: Field, second: Field) -> dict[str, str]:
    pairs = combine([first, second], "", lambda two: Label(two[0].value or "", two[1].value))
    return {
        x.printed: x.value for x in pairs.labels if x.value and x.printed not in (TOTAL, x.value)
    }


def _identifier(fields: list[Field], keys: list[Field], wanted: set[str]) -> list[Field]:
    """A code if one stands on its own, since codes outlast spellings; else names."""
    enough = distinct(*keys, *fields)
    singles = [
        field for field in fields if distinct(*keys, field) == enough and "" not in field.values()
    ]
    matching = [field for field in singles if wanted & set(map(fold, field.values()))]
    codes = [field for field in fields if is_code(field)]
    standing = [
        field
        for field in singles
        if field in codes and (len(codes) == 1 or max(map(len, field.values())) > 3)
    ]
    if matching or (standing and not wanted):
        return [min(matching or standing, key=lambda field: max(map(len, field.values())))]
    return _full_name(fields, enough, keys)


def choose_place(cells: Cells, kind: str, keys: list[Field], request: Request) -> Place | None:
    """`keys` are the fields of the other dimensions."""
    fields = [f for f in cells.of_kind(kind) if f.values() != [""]]
    if not fields:
        return None
    totals = np.any([field.holds(TOTAL) for field in fields], axis=0)
    for field in fields:
        if (totals & field.holds("")).any():
            field.rename({"": TOTAL}, totals)
    # In a matrix, areas must go by the same names as birthplaces.
    twins = [f for f in cells.fields if {f.kind, kind} == {"area", "birthplace"}]
    wanted = {fold(value) for f in twins if not is_code(f) for value in f.values()} - {TOTAL}
    chosen = [field for field in fields if field.chosen]
    # An enumerator or a latitude may go with each place, and is still not what it is called.
    sure = [field for field in fields if not field.guessed or is_code_header(field.name)]
    sure = sure if distinct(*keys, *sure) == distinct(*keys, *fields) and sure else fields
    used = chosen or _identifier(sure, keys, wanted)
    names = [f for f in sure if not is_code(f)] or [f for f in fields if not is_code(f)]
    place = Place(_joined(used, kind))

    if distinct(*keys, *used) < distinct(*keys, *fields):
        place.parts = _joined(_identifier(fields, keys, set()), kind)
        wider = [
            f for f in fields if distinct(f) <= distinct(*used) and not determines(place.field, f)
        ]
        if wider or 4 * distinct(*used) > 3 * distinct(place.parts):
            raise request.fault(
                f"'{used[0].name}' gives different places the same name. Choose another with "
                f"--column {kind}=HEADER, or repeat it to join two: "
                f"{listed(field.name for field in fields)}."
            )
        request.note(f"Added up {distinct(place.parts):,} places by '{used[0].name}'.")
    elif is_code(used[0]) and names:
        name = _joined(_full_name(names, distinct(*keys, *names), keys), kind)
        place.names = _pairs(place.field, name)
        place.field.rename({code: TOTAL for code, text in place.names.items() if text == TOTAL})
    elif not is_code(used[0]) and {"", TOTAL} & set(used[0].values()):
        # A row with a county but no parish is the county's total.
        wider = [
            f
            for f in fields
            if not is_code(f) and f is not used[0] and 1 < distinct(f) < distinct(*fields)
        ]
        subtotals = used[0].holds("", TOTAL)
        if wider := [field for field in wider if (subtotals & ~field.holds("", TOTAL)).any()]:
            parent = max(wider, key=distinct)
            for own in (used[:1], used):
                place.field = combine([*own, parent], kind, _own_or_parent)
                if distinct(*keys, place.field) == distinct(*keys, *fields):
                    break
            place.parents = {a: p for a, p in _pairs(place.field, parent).items() if p != TOTAL}
    cells.fields += [place.field, *filter(None, [place.parts])]
    return place


def _own_or_parent(labels: list[Label]) -> Label:
    if labels[0].value in ("", TOTAL):
        return labels[-1]
    return labels[0]._replace(value=", ".join(label.value or "" for label in labels[:-1]))
