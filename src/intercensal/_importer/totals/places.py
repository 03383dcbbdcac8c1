"""Marking the areas, birthplaces and subgroups that are sums of others."""

import re
from dataclasses import replace

import numpy as np

from intercensal._importer.dimensions.table import Table
from intercensal._importer.grouping import Indexes, firsts, group, members
from intercensal._importer.labels.words import TOTAL, fold, listed
from intercensal._importer.request import Request
from intercensal._importer.sums import Members
from intercensal._importer.totals.nesting import Nesting, find_nesting

_TYPES = re.compile(r"typ|tipo|level|sumlev|niv[egå]|ebene")


def _nestings(table: Table, kind: str, known: set[str]) -> list[tuple[Indexes, Nesting]]:
    """For each census, its cells and how its labels nest."""
    field = table[kind]
    # `--label Kent=Kent` says that Kent is a place like any other.
    vouched = {x.value for x in field.labels if x.origin and fold(x.printed) == fold(x.value or "")}
    weighed = field.where(
        lambda x: x.value not in (TOTAL, *vouched) and fold(x.value or "") not in known
    )
    others = (table[other].holds(TOTAL) for other in table.dimensions if other != kind)
    plain = ~np.any([~weighed, *others], axis=0)
    ids, slices, figures = field.ids(), table.slices(kind), table.figures()
    names = [""] * (int(ids.max()) + 1)
    for cell in firsts(group([ids], len(ids))):
        names[ids[cell]] = field.at(cell).value or ""
    beside = [
        f for f in table.cells.fields if f.kind in (kind, "ignored") and 1 < len(f.labels) < 9
    ]
    found = []
    for census in members(table.censuses()):
        cells = census[plain[census]] if plain[census].any() else census[weighed[census]]
        own = Members.of(names, ids[cells], slices[cells], figures[cells])
        starts = cells[np.sort(firsts(group([ids[cells]], len(cells))))]
        types = [level.codes[starts] for level in beside if _TYPES.search(fold(level.name))]
        found.append((census, find_nesting(own, [level.codes[starts] for level in beside], types)))
    return found


def _check_one_level(table: Table, kind: str, found: Nesting, request: Request) -> None:
    wholes = [whole for whole in found.parents.values() if whole != found.whole]
    # By custom, a code of zeros is the nation's: no area is outside it.
    inside = found.outside and any(re.match(r"0+(?![0-9])", whole) for whole in wholes)
    can_record = kind != "subgroup" and not found.twice and not inside
    if not (found.twice or wholes):
        return
    if can_record and request.parents:
        if found.outside:
            request.note(f"Counted {listed(found.outside)} as lying outside {listed(wholes)}.")
        return
    name = table[kind].name
    text = (
        f"'{name}' mixes levels: {listed(found.twice or wholes)} hold other labels, and "
        f'would be counted twice. Keep one level with --where "{name}=REGEX"'
    )
    if can_record and not found.outside:
        raise request.fault(f"{text}, or give --parents to keep them as totals of their parts.")
    if can_record:
        text += f". The figures don't show whether {listed(found.outside)} lie within them"
    raise request.fault(f'{text}. If one is a sum only by chance, say so with --label "NAME=NAME".')


def mark_sums(table: Table, kind: str, known: set[str], request: Request) -> Table:
    """With the sum of all the others renamed `total`, and the parents of nested places.

    `known` are the places that the study already explains, as parents or reference areas.
    """
    field, parents = table[kind], dict(table.parents.get(kind, {}))
    totals, repeated = field.holds(TOTAL), np.zeros(len(table), dtype=np.bool_)
    wholes: dict[str, list[Indexes]] = {}
    for census, found in _nestings(table, kind, known | set(map(fold, parents.values()))):
        _check_one_level(table, kind, found, request)
        parents |= {part: whole for part, whole in found.parents.items() if whole != found.whole}
        if found.whole:
            wholes.setdefault(found.whole, []).append(census)
    for whole, censuses in wholes.items():
        renamed, own = np.zeros_like(repeated), field.holds(whole)
        for census in censuses:
            (repeated if totals[census].any() else renamed)[census] |= own[census]
        if renamed.any():
            field = field.renamed({whole: TOTAL}, renamed)
            request.note(
                f"The {kind} '{whole}' is the sum of the others, so it is kept as their total. "
                'If it is one only by chance, say so with --label "NAME=NAME".'
            )
    table = replace(table.with_field(kind, field), parents={**table.parents, kind: parents})
    return table.only(~repeated, f"Skipped {listed(wholes)}, which repeats the total.", request)
