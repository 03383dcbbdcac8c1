"""Reading a labelled table, of any layout, into the rows of a seed."""

from decimal import Decimal

import numpy as np

from intercensal._errors import DataFault
from intercensal._importer.dimensions.assign import apply_constant, assign, check_readable
from intercensal._importer.dimensions.cells import Cells, Field, combine, distinct, group
from intercensal._importer.dimensions.counts import read_counts
from intercensal._importer.dimensions.gather import gather
from intercensal._importer.dimensions.places import Place, choose_place
from intercensal._importer.dimensions.selection import choose_blocks, narrow
from intercensal._importer.labels.numbers import write_number
from intercensal._importer.labels.words import TOTAL, fold, listed
from intercensal._importer.read.files import Sheet
from intercensal._importer.request import Request, Seed
from intercensal._importer.totals.marking import check_totals, mark_totals
from intercensal._importer.write.order import sort_key


def read_labelled(sheets: list[Sheet], known: set[str], request: Request) -> Seed:
    """`known` are the places that the study has as parents or reference areas."""
    cells = gather(choose_blocks(sheets, request), request)
    found = assign(cells, request)
    places = _places(cells, found, request)
    for kind in request.dimensions:
        if request.requires(kind) and kind not in found:
            raise _lacking(kind, cells, request)
    finest = {**found, **{kind: place.parts for kind, place in places.items() if place.parts}}
    counts = read_counts(cells, list(finest.values()), request)

    areas: dict[str, dict[str, str]] = {}
    for kind, of in finest.items():
        keys = [field for field in finest.values() if field is not of]
        place = places.get(kind, Place(of))
        if kind in request.places and request.measure == "persons":
            explained = known | set(map(fold, place.parents.values()))
            place.parents |= mark_totals(cells, of, keys, counts, explained, request)
        if place.parts:
            found[kind] = _added_up(cells, place, place.parts, request)
            continue
        if request.measure == "persons":
            check_totals(cells, of, keys, counts, request)
        present = set(of.values()) - {TOTAL}
        if wholes := [name for name in place.parents.values() if name in present]:
            request.note(f"Kept {listed(wholes)} as totals of their parts, by `parent` in areas.")
        for column, texts in (("name", place.names), ("parent", place.parents)):
            for area in present & texts.keys():
                areas.setdefault(area, {})[column] = texts[area]
    if request.measure != "persons":  # a ratio for both sexes is no sum to check
        for field in found.values():
            if field.values() == [TOTAL] and not request.requires(field.kind):
                field.rename({TOTAL: ""})

    found = {k: found[k] for k in request.dimensions if k in found and found[k].values() != [""]}
    read = [
        f"{k} from '{f.name}'"
        for k, f in found.items()
        if not f.name.startswith("--") and f.name != k
    ]
    if read:
        request.notes.insert(0, f"Read {', '.join(read)}.")
    _note_unread(cells, found, request)
    rows = _rows(cells, list(found.values()), counts, request)
    return Seed([*found, request.measure or "", "source"], rows, areas)


def _places(cells: Cells, found: dict[str, Field], request: Request) -> dict[str, Place]:
    kinds = [kind for kind in request.places if kind != "subgroup"]
    fields = {kind: cells.of_kind(kind) for kind in kinds}
    places = {}
    for kind in kinds:
        keys = [*found.values(), *(f for other in kinds if other != kind for f in fields[other])]
        place = choose_place(cells, kind, keys, request)
        if kind in request.constants:
            # The name of a coded area selects it as well as its code does.
            wanted = fold(request.constants[kind])
            naming = [
                f
                for f in fields[kind]
                if wanted in map(fold, f.values())
                and place
                and distinct(f) == distinct(place.field)
            ]
            found[kind] = apply_constant(
                cells, kind, naming[0] if naming else place.field if place else None, request
            )
        elif place:
            check_readable(cells, place.field, request)
            places[kind], found[kind] = place, place.field
    return places


def _added_up(cells: Cells, place: Place, parts: Field, request: Request) -> Field:
    """The wider place, with each part marked as a reason to add rather than a repeat."""
    wholes = {TOTAL, *place.parents.values()}
    narrow(cells, parts.where(lambda label: label.value not in wholes), "skipping totals", request)
    summed = combine(
        [place.field, parts], parts.kind, lambda two: two[0]._replace(origin=two[1].value or "")
    )
    cells.fields.append(summed)
    return summed


def _lacking(kind: str, cells: Cells, request: Request) -> DataFault:
    options = f"--column {kind}=HEADER"
    if kind in ("year", "area"):
        options = f"--{kind} {kind.upper()} for the whole file, or {options}"
    elif kind not in ("age", "birthplace"):
        options = f"--set {kind}=VALUE for the whole file, or {options}"
    elif request.table == "population":
        options += ", or --table birthplaces if it counts people by birthplace"
    headers = [b.names(c)[0] for b in cells.blocks[:1] for c in b.stubs + b.values]
    return request.fault(f"found no {kind}. Give {options}. Its headers are {listed(headers, 12)}.")


def _note_unread(cells: Cells, found: dict[str, Field], request: Request) -> None:
    own = ("left out", "column", "title", "sheet", "corner")
    unread = [f for f in cells.of_kind("ignored") if f.name not in own and not f.across]
    if headings := [f for f in unread + cells.of_kind("area") if f.name == "heading"]:
        used = {value for field in found.values() for value in field.values()}
        if texts := [v for field in headings for v in field.values() if v and v not in used]:
            request.note(f"Took {listed(texts)} for headings, as they have no counts.")
    if names := [field.name for field in unread if field.name != "heading"]:
        request.note(f"Didn't need the columns {listed(names)}.")


def _repeated(
    cells: Cells, fields: list[Field], first: int, second: int, request: Request
) -> DataFault:
    what = ", ".join(
        f"{field.kind} {field.at(first).value}" for field in fields if field.at(first).value
    )
    apart = [
        field.name
        for field in cells.fields
        if field.kind != "count"
        and field.name != "left out"
        and field.at(first).printed != field.at(second).printed
    ]
    if cells.row[first] == cells.row[second] and cells.block[first] == cells.block[second]:
        remedy = 'Choose the counts with --column persons=HEADER or --where "column=REGEX".'
    elif apart:
        remedy = (
            f'Keep one with --where "{apart[0]}=REGEX", or give --column "subgroup={apart[0]}".'
        )
    else:
        remedy = "Remove one. If the file has a row per person, give --microdata."
    return request.fault(f"repeats {cells.place(first)} ({what}). {remedy}", cells.place(second))


def _rows(
    cells: Cells, fields: list[Field], counts: Field, request: Request
) -> list[tuple[str, ...]]:
    """In one order, whatever the layout was."""
    size = len(cells)
    exact = group((field.ids(origins=True) for field in fields), size)
    firsts = np.unique(exact, return_index=True)[1]
    totals = np.any([field.holds(TOTAL) for field in fields], axis=0)
    if totals.all() and request.measure == "persons":
        names = [field.name for field in fields if TOTAL in field.values()]
        raise request.fault(
            f"every count is a total over one of {listed(names)}: they aren't crossed. Keep one "
            f'breakdown, as in --where "{names[0]}=total".'
        )
    again = firsts[exact] != np.arange(size)
    figures = counts.ids()
    if (wrong := again & ~(totals & (figures == figures[firsts[exact]]))).any():
        second = int(wrong.argmax())
        raise _repeated(cells, fields, int(firsts[exact[second]]), second, request)

    def ranks(field: Field) -> np.ndarray:
        keys = [sort_key(label.value or "", field.kind) for label in field.labels]
        rank = {key: number for number, key in enumerate(sorted(set(keys)))}
        return np.array([rank[key] for key in keys])[field.codes]

    def texts(field: Field) -> list[str]:
        values = np.array([label.value for label in field.labels], dtype=object)
        return list(values[field.codes[order]])

    places = group(map(ranks, fields), size)
    order = firsts[np.lexsort((firsts, places[firsts]))]
    starts = np.flatnonzero(np.diff(places[order], prepend=-1))
    amounts = texts(counts)
    if len(starts) < len(order):
        ends = [*starts[1:], len(order)]
        sums = (
            sum(map(Decimal, amounts[a:b]), Decimal()) for a, b in zip(starts, ends, strict=True)
        )
        amounts, order = list(map(write_number, sums)), order[starts]
    return list(zip(*map(texts, fields), amounts, _sources(cells, order, request), strict=True))


def _sources(cells: Cells, order: np.ndarray, request: Request) -> list[str]:
    lines = group([cells.block, cells.row], len(cells))
    firsts = np.unique(lines, return_index=True)[1]
    texts = [f"{request.path.name}, {cells.line(int(cell))}" for cell in firsts]
    for given in cells.of_kind("source"):
        texts = [given.at(cell).printed or text for cell, text in zip(firsts, texts, strict=True)]
    return list(np.array(texts, dtype=object)[lines[order]])
