"""Fields that don't say what they are: the area if one is lacking, else a subgroup."""

import numpy as np

from intercensal._importer.dimensions.cells import (
    Cells,
    Field,
    Label,
    combine,
    determines,
    distinct,
    group,
)
from intercensal._importer.dimensions.fields import relabel
from intercensal._importer.dimensions.places import is_code
from intercensal._importer.dimensions.selection import narrow
from intercensal._importer.labels.words import TOTAL, fold, listed, phrase, vocabulary
from intercensal._importer.request import Request


def _nested(first: Field, second: Field) -> bool:
    """Each label of one goes with a single label of the other, totals aside."""
    named = ~(first.holds(TOTAL, "") | second.holds(TOTAL, ""))
    ids = [first.ids()[named], second.ids()[named]]
    counts = [len(np.unique(own)) for own in ids]
    if min(counts) < 2:
        return determines(first, second) or determines(second, first)
    return int(group(ids, len(ids[0])).max()) + 1 == max(counts)


def _clusters(fields: list[Field]) -> list[list[Field]]:
    """Fields that say one thing, as code and name or as county and state."""
    clusters: dict[str | int, list[Field]] = {}
    for field in sorted(fields, key=lambda field: (not field.kind, -distinct(field))):
        if field.kind and field.kind != "subgroup":
            clusters.setdefault(field.kind, []).append(field)
            continue

        def akin(other: Field, field: Field = field) -> bool:
            if (
                distinct(other) == 1
                or distinct(field) == 1
                or (field.kind and other.kind != field.kind)
            ):
                return False
            return _nested(other, field)

        home = next((c for c in clusters.values() if any(map(akin, c))), None)
        (clusters.setdefault(len(clusters), []) if home is None else home).append(field)
    return list(clusters.values())


def _ignore_needless(cells: Cells, typed: list[Field]) -> None:
    """Row numbers, units and codes for the columns say nothing that the other labels don't."""
    ages = [field for field in typed if field.kind == "age" and distinct(field) > 1]
    for field in cells.of_kind(""):
        if distinct(field) == 1 and phrase(field.name) in vocabulary("code"):
            field.kind = "area" if cells.of_kind("area") else "ignored"
            continue
        if distinct(field) == 1:
            # One name all down the first column may be the place; a unit or a code is not.
            first = field is cells.fields[0] and not field.across and not is_code(field)
            first = first and field.name != "heading" and not field.values()[0].isupper()
            needless = field.values() == [TOTAL] or not (
                first or field.narrowed or field.name == "sheet"
            )
        else:
            numbering = any(determines(field, age) for age in ages) and is_code(field)
            needless = numbering or distinct(*typed, field) == distinct(*typed)
        if needless:
            field.kind = "ignored"
        elif all(_born_in(value) for value in field.values() if value != TOTAL):
            field.kind = "birthplace"


def _fill_places(cells: Cells, clusters: list[list[Field]], request: Request) -> None:
    """Gives the place that the table requires and lacks to the one field that could be it."""
    free = [cluster for cluster in clusters if not cluster[0].kind]
    for kind in request.places:
        wanted = fold(request.constants.get(kind, ""))
        for cluster in list(free):
            if wanted and any(wanted in map(fold, field.values()) for field in cluster):
                cluster[0].kind = kind
                free.remove(cluster)
    needed = [
        kind
        for kind in request.places
        if request.requires(kind) and kind not in request.constants and not cells.of_kind(kind)
    ]
    if not needed:
        return
    # A field with one label is the place only for want of another.
    free = [cluster for cluster in free if distinct(*cluster) > 1] or free
    if needed == ["birthplace"] and not free and "area" in request.constants:
        free = [cluster for cluster in clusters if cluster[0].kind == "area"]
    if len(free) > 1 or (free and len(needed) > 1):
        options = " or ".join(f'--column "{needed[0]}={cluster[0].name}"' for cluster in free)
        shown = " and ".join(str(cluster[0]) for cluster in free)
        raise request.fault(
            f"can't tell the {needed[0]} among {shown}. Give {options}, or --area NAME."
        )
    if free:
        free[0][0].kind = needed[0]


def name_open_fields(cells: Cells, typed: list[Field], request: Request) -> None:
    """Gives a kind to each field that showed none. `typed` are the years, sexes and ages."""
    _ignore_needless(cells, typed)
    names = [field for field in cells.fields if field.kind in ("", "birthplace", *request.places)]
    clusters = _clusters(names)
    _fill_places(cells, clusters, request)
    for cluster in clusters:
        guessed = not cluster[0].kind
        kind = cluster[0].kind or ("subgroup" if distinct(*cluster) > 1 else "ignored")
        if guessed and kind == "subgroup" and not request.requires("area"):
            raise request.fault(
                f"can't tell which of {listed(request.places)} is {cluster[0]}. Say so, as in "
                f'--column "{request.places[0]}={cluster[0].name}".'
            )
        for field in cluster:
            field.kind, field.guessed = kind, guessed or not field.kind
            if kind == "birthplace":
                field.labels = [_shortened(label) for label in field.labels]
                relabel(field, kind, request)


def _born_in(text: str) -> str:
    """The place in `Born in Ireland`, or nothing."""
    words = text.split(maxsplit=2)
    return (
        words[2] if len(words) == 3 and phrase(" ".join(words[:2])) in vocabulary("born_in") else ""
    )


def _shortened(label: Label) -> Label:
    """`Foreign-born: Ireland` is the birthplace Ireland."""
    name = label.printed.rpartition(": ")[2]
    name = _born_in(name) or name
    return label if name == label.printed else Label(name, name, label.origin or label.printed)


def find_subgroup(cells: Cells, others: list[Field], request: Request) -> Field | None:
    """One subgroup from all the dimensions that are left."""
    parts: list[Field] = []
    for cluster in _clusters(cells.of_kind("subgroup")):
        field = max(cluster, key=lambda f: (f.chosen, distinct(f), not is_code(f)))
        needed = not field.guessed or distinct(*others, *parts, field) > distinct(*others, *parts)
        if needed and field.values() not in ([TOTAL], [""]):
            parts.append(field)
    for field in parts:
        if field.guessed and distinct(field) > max(50, len(cells) / 4):
            raise request.fault(
                f"{field} is no dimension of the seed. Say what it is with --column."
            )
    if len(parts) < 2:
        return parts[0] if parts else None

    def join(labels: list[Label]) -> Label:
        values = [label.value or "" for label in labels]
        value = (
            ", ".join(values) if TOTAL not in values else TOTAL if set(values) == {TOTAL} else ""
        )
        return Label(value, value, "".join(label.origin for label in labels))

    field = combine(parts, "subgroup", join)
    field.names = [" and ".join(part.name for part in parts)]
    cells.fields.append(field)
    if "" in field.values():
        request.note(f"Skipped the subtotals over only one of {field.name}.")
        narrow(cells, field.where(lambda label: label.value), f"crossing {field.name}", request)
    return field
