"""Making sure that every total is marked as one, and that none covers more than was read."""

from dataclasses import dataclass, replace

import numpy as np

from intercensal._importer.dimensions.cells import Field, combine, distinct
from intercensal._importer.dimensions.table import Table, wider
from intercensal._importer.grouping import Mask
from intercensal._importer.labels.words import TOTAL, listed
from intercensal._importer.request import Request
from intercensal._importer.totals.ages import choose_ages
from intercensal._importer.totals.places import mark_sums
from intercensal._importer.totals.repeats import drop_repeats


@dataclass(frozen=True)
class Marked:
    """A table whose totals are `total`, a wider age group or a parent, and nothing is repeated."""

    table: Table
    # For the `areas` table: area -> {"name": ..., "parent": ...}
    areas: dict[str, dict[str, str]]


def _not_broken_down(table: Table, kind: str, request: Request) -> Field:
    """In a census that has nothing but a total of a dimension, that is blank."""
    field, censuses = table[kind], table.censuses()
    whole = np.bincount(censuses, ~field.holds(TOTAL, ""))[censuses] == 0
    if whole.any() and request.requires(kind):
        option = "--area NAME" if kind == "area" else f"--column {kind}=HEADER"
        raise request.fault(f"has only a total for the {kind}. Give {option}.")
    if (blank := ~whole & field.holds("")).any():
        raise request.fault(
            f"the {kind} is blank here but not elsewhere. Fill it in, or say what blanks mean "
            'with --label "blank=VALUE".',
            table.cells.line(int(blank.argmax())),
        )
    return field.renamed({TOTAL: ""}, whole) if whole.any() else field


def _sums(table: Table, kind: str, parts: Mask) -> tuple[float, float]:
    """Of the totals over a dimension and of their parts, wherever there are both."""
    totals, figures, slices = table[kind].holds(TOTAL), table.figures(), table.slices(kind)
    both = (np.bincount(slices, totals) > 0) & (np.bincount(slices, parts) > 0)
    printed, summed = (np.bincount(slices, figures * own)[both].sum() for own in (totals, parts))
    return float(printed), float(summed)


def _without_wider_totals(table: Table, kind: str, request: Request) -> Table:
    """A total goes if some of its parts were left out."""
    field = table[kind]
    totals, partial = field.holds(TOTAL), field.narrowed or request.partial
    if kind == "age" or not totals.any() or not (partial or field.guessed):
        return table
    printed, summed = _sums(table, kind, ~totals)
    if partial and summed < printed:
        reason = f"Skipped the totals over '{field.name}', since some of their parts are left out."
        return table.only(~totals, reason, request)
    apart = abs(summed - printed) > 0.05 * printed or distinct(field) == 2
    if kind == "subgroup" and field.guessed and apart:
        raise request.fault(
            f"{listed(value for value in field.values if value != TOTAL)} don't add up to the "
            "total beside them, so they are no subgroups. Keep only the total with "
            '--subgroup total, or leave out what isn\'t people with --label "TEXT=skip".'
        )
    return table


def _added_up(table: Table, kind: str, request: Request) -> Table:
    """For the wider place, each part is a reason to add rather than a repeat."""
    wholes = {TOTAL, *table.parents[kind].values()}
    parts = table[kind].where(lambda label: label.value not in wholes)
    table = table.only(parts, "Skipped the totals of the places that were added up.", request)
    pair = [table[wider(kind)], table[kind]]
    summed = combine(pair, kind, lambda two: two[0]._replace(origin=two[1].value or ""))
    return replace(table.with_field(kind, summed), parents={**table.parents, kind: {}})


def _mark(table: Table, kind: str, known: set[str], request: Request) -> Table:
    if request.measure != "persons":  # a ratio for both sexes is no sum to check
        if table[kind].values == [TOTAL] and not request.requires(kind):
            table = table.with_field(kind, table[kind].renamed({TOTAL: ""}))
    elif kind in request.places:
        table = mark_sums(table, kind, known, request)
    if wider(kind) in table.cells.roles:
        return _added_up(table, kind, request)
    if request.measure != "persons" or not table[kind].holds(TOTAL, "").any():
        return table
    table = table.with_field(kind, _not_broken_down(table, kind, request))
    return _without_wider_totals(table, kind, request)


def _check_crossed(table: Table, request: Request) -> None:
    if np.any([table[kind].holds(TOTAL) for kind in table.dimensions], axis=0).all():
        names = [table[kind].name for kind in table.dimensions if TOTAL in table[kind].values]
        raise request.fault(
            f"every count is a total over one of {listed(names)}: they aren't crossed. Keep one "
            'breakdown, and only the total of the other, with --where "HEADER=total".'
        )


def _areas(table: Table, request: Request) -> dict[str, dict[str, str]]:
    areas: dict[str, dict[str, str]] = {}
    for kind, parents in table.parents.items():
        present = set(table[kind].values) - {TOTAL}
        if wholes := [name for name in parents.values() if name in present]:
            request.note(f"Kept {listed(wholes)} as totals of their parts, by `parent` in areas.")
        for column, texts in (("name", table.names.get(kind, {})), ("parent", parents)):
            for area in present & texts.keys():
                areas.setdefault(area, {})[column] = texts[area]
    return areas


def mark_totals(table: Table, known: set[str], request: Request) -> Marked:
    """`known` are the places that the study has as parents or reference areas."""
    for kind in table.dimensions:
        table = _mark(table, kind, known, request)
    subtotals = np.zeros(len(table), dtype=np.bool_)
    if request.measure == "persons":
        _check_crossed(table, request)
        if "age" in table.dimensions:
            table, subtotals = choose_ages(table, request)
    if request.partial and "age" in table.dimensions:
        totals = table["age"].holds(TOTAL)
        printed, summed = _sums(table, "age", ~totals & ~subtotals)
        kept = ~totals | (summed >= printed)
        table = table.only(kept, "Skipped the totals of all ages, which cover more.", request)
        subtotals = subtotals[kept]
    table = drop_repeats(table, subtotals, request)
    return Marked(table, _areas(table, request))
