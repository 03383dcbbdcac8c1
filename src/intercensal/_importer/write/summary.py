"""Saying what was understood, so that the user can compare it with the printed table."""

from collections import defaultdict
from itertools import compress
from operator import itemgetter

from intercensal._importer.labels.ages import span
from intercensal._importer.labels.words import TOTAL, fold, listed
from intercensal._importer.request import Request, Seed
from intercensal._importer.write.order import sort_key

_PLURALS = {"area": "areas", "birthplace": "birthplaces", "subgroup": "subgroups", "sex": "sexes"}


def _subtotals(ages: set[str]) -> set[str]:
    spans = {age: bounds for age in ages if (bounds := span(age))}
    return {
        age
        for age, (first, last) in spans.items()
        if any(other != age and first <= a and b <= last for other, (a, b) in spans.items())
    }


def _census(
    year: str, rows: list[tuple[str, ...]], seed: Seed, parents: set[str], request: Request
) -> list[str]:
    lines = []
    counted = rows
    for place, name in enumerate(seed.columns):
        if name not in (*_PLURALS, "age"):
            continue
        values = set(map(itemgetter(place), rows)) - {""}
        totals = {TOTAL} | (_subtotals(values) if name == "age" else set())
        if parents and name in ("area", "birthplace"):
            totals |= {value for value in values if fold(value) in parents}
        if totals & values:
            counted = list(compress(counted, (row[place] not in totals for row in counted)))
        shown = sorted(values - totals, key=lambda value: sort_key(value, name))
        if name == "age" and shown:
            ends = shown if len(shown) < 9 else [*shown[:4], "...", *shown[-3:]]
            lines.append(f"  age groups: {len(shown)} ({', '.join(ends)})")
            last = [age for age in shown if span(age)][-1:]
            if last and not last[0].endswith("+"):
                request.note(
                    f"The oldest group, {last[0]}, is closed. If it holds everyone older too, give "
                    f"--label {last[0]}={last[0].partition('-')[0]}+."
                )
        elif shown:
            lines.append(f"  {_PLURALS[name]}: {len(shown):,} ({listed(shown, 4)})")
    people = sum(map(float, map(itemgetter(seed.columns.index("persons")), counted)))
    figure = f"{people:,.2f}".removesuffix(".00")
    totals_kept = f", and {len(rows) - len(counted):,} printed totals" * (len(rows) > len(counted))
    printed = _printed_total(rows, seed, parents) if totals_kept else 0
    if abs(printed - people) >= 0.5 and printed:
        request.note(
            f"The printed totals of {year} come to {printed:,.0f}. If the office rounds or "
            "perturbs its counts, set total_tolerance in the study's settings; if not, the build "
            "will say where they differ."
        )
    return [f"{year}: {figure} people in {len(counted):,} cells{totals_kept}", *lines]


def _printed_total(rows: list[tuple[str, ...]], seed: Seed, parents: set[str]) -> float:
    """The grand total, or else the sum of the areas' totals; 0 if there is neither."""
    for place, name in enumerate(seed.columns):
        if name in ("subgroup", "sex", "age", "birthplace"):
            rows = [row for row in rows if row[place] in (TOTAL, "")]
    area, persons = seed.columns.index("area"), seed.columns.index("persons")
    grand = [row for row in rows if row[area] == TOTAL]
    return sum(float(row[persons]) for row in grand or rows if fold(row[area]) not in parents)


def summarise(seed: Seed, explained: set[str], request: Request) -> list[str]:
    if request.measure != "persons" or "year" not in seed.columns or not request.requires("area"):
        return [f"{len(seed.rows):,} rows of {request.table}: {', '.join(seed.columns)}"]
    parents = explained | {
        fold(about["parent"]) for about in seed.areas.values() if "parent" in about
    }
    censuses = defaultdict(list)
    place = seed.columns.index("year")
    for row in seed.rows:
        censuses[row[place]].append(row)
    described = [
        _census(year, rows, seed, parents, request) for year, rows in sorted(censuses.items())
    ]
    # What the next census repeats is said once, under the last of them.
    return [
        line
        for lines, following in zip(described, [*described[1:], [""]], strict=True)
        for line in (lines[:1] if lines[1:] == following[1:] else lines)
    ]
