"""A table that is published as dimensions and a run of figures, laid out as one long sheet."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import product
from math import prod

from intercensal._importer.labels.numbers import Stored
from intercensal._importer.labels.values import read_value
from intercensal._importer.labels.words import fold, is_derived, listed, mentions, named
from intercensal._importer.read import limits
from intercensal._importer.read.sheet import Sheet
from intercensal._importer.request import Request, find_header

_THOUSANDS = re.compile(
    r"\bths(_|\b)|\b(thousands?|miles|milliers|tausend)\b"
    r"|(?<![0-9])1[ ,.]?000$|^x? ?1[ ,.]?000 [^0-9]"
)


@dataclass
class Dimension:
    name: str
    labels: list[str]
    codes: list[str]  # none if the file has none
    role: str = ""  # `year`, `area` or `measure`, where the format says so
    key: str = ""  # its name for machines


def check_size(dimensions: list[Dimension], request: Request, figures: int | None = None) -> None:
    figures = prod(len(d.labels) for d in dimensions) if figures is None else figures
    limits.check_cells(figures * (len(dimensions) + 1), request, "Download a part of it.")


def scale_of(unit: str, request: Request) -> int:
    """The persons that a figure of 1 stands for. `--unit` overrules the file."""
    if request.unit or request.measure != "persons":
        return 1
    if is_derived(unit) or unit == "PC":
        raise request.fault(f"its unit is '{unit}', and this table is one of persons.")
    if mentions(unit, "thousands") or _THOUSANDS.search(fold(unit)):
        request.note(f"Its unit is '{unit}', so each figure was multiplied by 1,000.")
        return 1000
    return 1


def scaled(figure: str, scale: int | Decimal) -> str:
    """A figure with a decimal point as a stored number; a sign for no figure as it is."""
    if scale == 1 and figure.isdigit():
        return figure
    if not re.fullmatch(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]{1,2})?", figure):
        return figure
    return Stored(f"{(Decimal(figure) * scale).normalize():f}")


def readable(kind: str, texts: Iterable[str]) -> bool:
    return all(read_value(text, kind, kind) for text in texts)


def _header(dimension: Dimension, request: Request) -> str:
    """Its own name if that says what it is or an option uses it, else what the format says."""
    asked = [header for _, header in request.columns] + [f.header for f in request.filters]
    names = [name for name in (dimension.name, dimension.key) if name]
    for name in names:
        if request.labels.get(name) or any(find_header(h, [[name]], False) for h in asked):
            return name
    fitting = {"year": ("year",), "area": ("area", "birthplace")}.get(dimension.role)
    if fitting:
        return next((name for name in names if named(name) in fitting), dimension.role)
    return next((name for name in names if named(name)), names[0])


def _kept_labels(dimension: Dimension, request: Request) -> list[str]:
    """Those that `--where` will leave."""
    labels = dimension.labels
    for where in request.filters:
        if find_header(where.header, [[dimension.name, dimension.key]]):
            labels = sorted(where.passing(labels))
    return labels


def measure_scale(dimension: Dimension, units: dict[str, str], request: Request) -> int:
    """From the units, by label, of the measures that will be read."""
    _check_one_measure(dimension, request)
    scales = {scale_of(units[label], request) for label in _kept_labels(dimension, request)}
    if len(scales) > 1:
        raise request.fault(
            f'its measures differ in their units. Keep one with --where "{dimension.name}=REGEX".'
        )
    return max(scales, default=1)


def _columns(dimension: Dimension, request: Request) -> list[tuple[str, list[str]]]:
    header = _header(dimension, request)
    kind = named(request.labels.get(header) or header)
    labels, codes = dimension.labels, dimension.codes
    if kind in ("year", "sex", "age"):
        # The code 5 may stand for any age group, but Y5-9 and F say what they are.
        telling = codes and (kind == "year" or not any(map(str.isdigit, codes)))
        taught = any(request.labels.get(label, kind) for label in labels)
        if telling and not taught and not readable(kind, labels) and readable(kind, codes):
            return [(header, codes)]
    elif (
        len(set(codes)) == len(labels)
        and codes != labels
        and (kind == "area" or len(set(labels)) < len(labels))
    ):
        return [(f"{header} code", codes), (header, labels)]
    return [(header, labels)]


def _check_one_measure(dimension: Dimension, request: Request) -> None:
    header = _header(dimension, request)
    asked = [where.header for where in request.filters] + request.headers_for("subgroup")
    chosen = len(dimension.labels) == 1 or any(find_header(h, [[header]]) for h in asked)
    if request.measure == "persons" and not chosen:
        raise request.fault(
            f"holds several measures: {listed(dimension.labels)}. Keep the count of people with "
            f'--where "{header}=REGEX".'
        )


def long_sheet(
    dimensions: list[Dimension], figures: Sequence[str] | dict[int, str], request: Request
) -> Sheet:
    """The last dimension runs fastest. A dictionary has only some figures, by their position."""
    # A lone measure goes without saying in a census, but may be births or deaths elsewhere.
    is_census = request.table not in ("vital", "external_migrants")
    shown = [
        d for d in dimensions if not (is_census and d.role == "measure" and len(d.labels) == 1)
    ]
    columns = [_columns(dimension, request) for dimension in shown]
    categories = [list(zip(*(texts for _, texts in own), strict=True)) for own in columns]
    headers = [header for own in columns for header, _ in own]
    if isinstance(figures, dict):
        positions: Sequence[int] = sorted(figures)
        strides = [prod(map(len, categories[n + 1 :])) for n in range(len(categories))]
        cells: Iterable[Sequence[tuple[str, ...]]] = (
            [own[at // stride % len(own)] for own, stride in zip(categories, strides, strict=True)]
            for at in positions
        )
    else:
        positions, cells = range(len(figures)), product(*categories)
    rows = [[*sum(cell, ()), figures[at]] for cell, at in zip(cells, positions, strict=True)]
    lines = [0, *(at + 1 for at in positions)]
    return Sheet("", [[*headers, "value"], *rows], lines, "", False, len(headers), "figure")
