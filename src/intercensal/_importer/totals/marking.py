"""Making sure that every total is marked as one, and that none covers more than was read."""

import numpy as np

from intercensal._importer.dimensions.cells import Cells, Field, Mask, distinct, group
from intercensal._importer.dimensions.selection import narrow
from intercensal._importer.labels.words import TOTAL, fold, listed
from intercensal._importer.request import Request
from intercensal._importer.totals.nesting import Counts, Nesting, find_nesting


def as_floats(counts: Field) -> Counts:
    figures = [float(x.value) if x.value and x.value[-1].isdigit() else 0.0 for x in counts.labels]
    return np.array(figures)[counts.codes]


def _censuses(keys: list[Field], size: int) -> list[Mask]:
    years = group((key.ids() for key in keys if key.kind == "year"), size)
    return [years == year for year in range(int(years.max()) + 1)]


def mark_totals(
    cells: Cells, of: Field, keys: list[Field], counts: Field, known: set[str], request: Request
) -> dict[str, str]:
    """Renames the sum of all the others to `total`, and returns the parents of nested places.

    `known` are the places that the study already explains, as parents or reference areas.
    """
    # `--label Kent=Kent` says that Kent is a place like any other.
    vouched = {x.value for x in of.labels if x.origin and fold(x.printed) == fold(x.value or "")}
    parents: dict[str, str] = {}
    for census in _censuses(keys, len(cells)):
        among = census & of.where(
            lambda x: x.value not in vouched and fold(x.value or "") not in known
        )
        beside = [field for field in cells.fields if field.kind in (of.kind, "ignored")]
        found = find_nesting(of, keys, beside, as_floats(counts), among)
        inner = {part: whole for part, whole in found.parents.items() if whole != found.whole}
        if found.twice or (inner and not (request.parents and of.kind != "subgroup")):
            raise request.fault(_mixed(of, found, list(inner.values())))
        printed = (census & of.holds(TOTAL)).any()
        if found.whole and printed:
            kept = ~(census & of.holds(found.whole))
            request.note(f"Skipped '{found.whole}', which repeats the total.")
            narrow(cells, kept, "skipping repeated totals", request)
            return mark_totals(cells, of, keys, counts, known, request)
        if found.whole:
            of.rename({found.whole: TOTAL}, census)
            request.note(
                f"The {of.kind} '{found.whole}' is the sum of the others, so it is kept as their "
                f'total. If it isn\'t one, give --label "{found.whole}={found.whole}".'
            )
        elif found.suspect and of.kind == "area":
            request.note(
                f"'{found.suspect}' is about as large as the other areas together, or larger. If "
                "it contains them, make it their parent or the reference in the areas table."
            )
        parents |= inner
    return parents


def _mixed(of: Field, found: Nesting, wholes: list[str]) -> str:
    record = of.kind != "subgroup" and not found.twice
    return (
        f"'{of.name}' mixes levels: {listed(found.twice or wholes)} are sums of other labels, and "
        f'would be counted twice. Keep one level with --where "{of.name}=REGEX"'
        + (", or give --parents to keep them as totals of their parts." if record else ".")
    )


def check_totals(
    cells: Cells, of: Field, keys: list[Field], counts: Field, request: Request
) -> None:
    """A dimension with nothing but a total isn't broken down; a total of parts left out goes."""
    totals = of.holds(TOTAL, "")
    if not totals.any():
        return
    for census in _censuses(keys, len(cells)):
        if totals[census].all():
            if request.requires(of.kind):
                option = "--area NAME" if of.kind == "area" else f"--column {of.kind}=HEADER"
                raise request.fault(f"has only a total for the {of.kind}. Give {option}.")
            of.rename({TOTAL: ""}, census)
        elif (blank := census & of.where(lambda label: not label.value)).any():
            raise request.fault(
                f"the {of.kind} is blank here but not elsewhere. Fill it in, or say what blanks "
                "mean, as in --label blank=total.",
                cells.line(int(blank.argmax())),
            )
    totals = of.holds(TOTAL)
    if of.kind == "age" or not totals.any() or not (of.narrowed or of.guessed):
        return
    figures = as_floats(counts)
    slices = group((key.ids() for key in keys), len(cells))
    both = (np.bincount(slices, totals) > 0) & (np.bincount(slices, ~totals) > 0)
    printed = np.bincount(slices, figures * totals)[both].sum()
    summed = np.bincount(slices, figures * ~totals)[both].sum()
    if of.narrowed and summed < printed:
        request.note(
            f"Skipped the totals over '{of.name}', since some of their parts are left out."
        )
        narrow(cells, ~totals, "skipping totals", request)
    elif (
        of.kind == "subgroup"
        and of.guessed
        and (abs(summed - printed) > 0.05 * printed or distinct(of) == 2)
    ):
        parts = [value for value in of.values() if value != TOTAL]
        raise request.fault(
            f"{listed(parts)} don't add up to the total beside them, so they are no subgroups. "
            f'Leave out what isn\'t people, as in --label "{parts[0]}=skip", or name the counts '
            "with --column persons=HEADER."
        )
