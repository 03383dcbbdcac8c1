"""Counts of events: read, added up over what no seed holds, and checked against their totals."""

import re
from collections import defaultdict
from collections.abc import Iterable
from decimal import Decimal
from itertools import islice, pairwise
from typing import NamedTuple

from intercensal._importer.labels.ages import settle_ages, span
from intercensal._importer.labels.words import is_total, listed, mentions
from intercensal._importer.periods.figure import Figure, repeated, values_of
from intercensal._importer.periods.measures import NET_MIGRATION, Span
from intercensal._importer.periods.places import Places
from intercensal._importer.request import Request

_OLD = 50


class Key(NamedTuple):
    measure: str
    span: Span
    area: str
    subgroup: str
    sex: str
    age: str


class Count(NamedTuple):
    value: Decimal
    figure: Figure  # the first that went into it


def _unit(figures: list[Figure], request: Request) -> int:
    if request.unit:
        return request.unit
    grid = figures[0].grid
    texts = {*grid.titles, *(name for figure in figures for name in figure.column.names)}
    headers = {column.names[0] for column in grid.columns}
    # The UN's CSV files, and the tables of its R packages, don't say so themselves.
    is_un = "LocID" in headers or (
        "country_code" in headers and any(re.search(r"\.[0-9]{3}$", f.text) for f in figures)
    )
    said = any(mentions(text, "thousands") or re.search(r"\(thousands\)", text) for text in texts)
    if is_un or said:
        request.note("Read the figures as thousands. If they aren't, give --unit 1.")
    return 1000 if is_un or said else 1


def read_counts(
    figures: list[Figure], areas: dict[Places, str], request: Request
) -> dict[Key, Count]:
    figures = _without_the_young_alone(figures, request)
    unit = _unit(figures, request)
    values = values_of(figures, unit == 1, request)
    _check_whole(figures, values, unit, request)
    ages = settle_ages({figure.age for figure in figures})
    _check_ages({ages.get(figure.age, figure.age) for figure in figures}, request)
    parts: dict[Key, dict[tuple[str, ...], Count]] = defaultdict(dict)
    for figure, value in zip(figures, values, strict=True):
        if value is None:
            raise request.fault(
                f"has no figure for the {figure.measure}. Fill it in, or leave its area out with "
                "--where.",
                figure.place,
            )
        # Only deaths keep their ages: those of mothers and migrants are added up.
        age = ages.get(figure.age, figure.age)
        kept, added = (age, "") if figure.measure == "deaths" else ("", age)
        key = Key(
            figure.measure,
            figure.span or (0, 0),
            areas[figure.places],
            figure.subgroup,
            figure.sex,
            kept,
        )
        count = Count(value * unit, figure)
        earlier = parts[key].setdefault((*figure.parts, added), count)
        # A city that is its own state is printed as both.
        if earlier is not count and (
            earlier.value != count.value or earlier.figure.places == figure.places
        ):
            raise repeated(earlier.figure, figure, request)
    counts = _added_up(parts, request)
    for dimension in ("sex", "age"):
        _check_totals(counts, dimension, request)
    return counts


def _without_the_young_alone(figures: list[Figure], request: Request) -> list[Figure]:
    """Deaths under 5 are printed beside all deaths, and are no breakdown of them."""
    deaths = [figure for figure in figures if figure.measure == "deaths"]
    ages = {figure.age: bounds for figure in deaths if (bounds := span(figure.age))}
    if not ages or max(last for _, last in ages.values()) >= _OLD:
        return figures
    if all(figure.age for figure in deaths):
        raise request.fault(
            f"has deaths only at the ages {listed(ages)}. "
            "For its births alone, give --measure births."
        )
    request.note(f"Left out the deaths at {listed(ages)}, as it has none at later ages.")
    return [figure for figure in figures if figure.measure != "deaths" or not figure.age]


def _check_whole(
    figures: list[Figure], values: list[Decimal | None], unit: int, request: Request
) -> None:
    """Estimates may all have fractions, but one among whole numbers is a slip."""
    odd = [f for f, value in zip(figures, values, strict=True) if value and value * unit % 1]
    if 0 < len(odd) < len(figures) / 3 and unit == 1 and not request.decimal:
        raise request.fault(
            f"'{odd[0].text}' is no whole number, as the others are. Mend it, or give the decimal "
            "mark with --decimal MARK.",
            odd[0].place,
        )


def _check_ages(ages: set[str], request: Request) -> None:
    bounds = sorted((found, age) for age in ages if (found := span(age)))
    for ((_, last), younger), ((first, _), older) in pairwise(bounds):
        if first <= last:
            raise request.fault(
                f"its ages {younger} and {older} overlap. Leave one set of ages out with --where."
            )


Parts = dict[tuple[str, ...], Count]
"""The counts of one key, by their other labels."""


def _widest(parts: Parts) -> Parts:
    """A printed total stands for its parts."""
    for place in range(len(next(iter(parts)))):
        totals = {own: c for own, c in parts.items() if not own[place] or is_total(own[place])}
        parts = totals or parts
    return parts


def _added_up(parts: dict[Key, Parts], request: Request) -> dict[Key, Count]:
    """They must be parts of a whole, and no alternatives."""
    summed = {key: _widest(own) for key, own in parts.items()}
    several = {key: own for key, own in summed.items() if len(own) > 1}
    for key, own in islice(several.items(), 1):
        first, second = (count.figure for count in islice(own.values(), 2))
        if (key.measure == NET_MIGRATION and not first.age) or _has_variants(first):
            raise repeated(first, second, request)
        for place in range(len(first.parts) + 1):
            _check_parts(several.values(), place, request)
    return {
        key: Count(sum((c.value for c in own.values()), Decimal()), next(iter(own.values())).figure)
        for key, own in summed.items()
    }


def _check_parts(several: Iterable[Parts], place: int, request: Request) -> None:
    """None of the labels in one place may be the sum of the others."""
    sums: dict[str, Decimal] = defaultdict(Decimal)
    for own in several:
        if len({labels[place] for labels in own}) > 1:
            for labels, count in own.items():
                sums[labels[place]] += count.value
    if not sums:
        return
    largest = max(sums, key=sums.__getitem__)
    if len(sums) > 2 and abs(2 * sums[largest] - sum(sums.values())) <= sums[largest] / 1000:
        others = listed((label for label in sums if label != largest), 3)
        raise request.fault(f"'{largest}' is the sum of {others}. Keep it or them with --where.")
    request.note(f"Added up {listed(sums, 3)}.")


def _has_variants(figure: Figure) -> bool:
    grid = figure.grid
    return any(
        re.search(r"(?i)variant|scenario|unit|source|basis|status|indic|measure", column.names[0])
        and len({grid.cell(row, column) for row in grid.body[:: 1 + len(grid.body) // 997]}) > 1
        for column in grid.of_kind("part")
    )


def _check_totals(counts: dict[Key, Count], dimension: str, request: Request) -> None:
    """A slip is the build's business, but totals that are off everywhere mean a misreading."""
    sums: dict[Key, Decimal] = defaultdict(Decimal)
    for key, count in counts.items():
        if getattr(key, dimension):
            sums[key._replace(**{dimension: ""})] += count.value  # type: ignore[arg-type]
    printed = [(key, total) for key, total in sums.items() if key in counts]
    off = [(k, total) for k, total in printed if abs(total - counts[k].value) > 5 + abs(total) / 50]
    if 2 * len(off) > len(printed):
        key, total = off[0]
        raise request.fault(
            f"prints {counts[key].value:,f} {key.measure}, and its figures by {dimension} come to "
            f"{total:,f}; {len(off):,} of {len(printed):,} such totals are off. Leave out what "
            "isn't a part of them with --where.",
            counts[key].figure.place,
        )
    if printed:
        agreeing = len(printed) - len(off)
        request.note(
            f"By {dimension} they agree with {agreeing:,} of {len(printed):,} printed totals."
        )
