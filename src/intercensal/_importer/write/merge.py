"""Joining new rows to a seed: they replace the rows that the file covers, and the others stay."""

from collections.abc import Callable
from itertools import takewhile
from operator import itemgetter

from intercensal._errors import DataFault
from intercensal._importer.labels.ages import span
from intercensal._importer.labels.values import read_value
from intercensal._importer.labels.words import TOTAL, fold, listed
from intercensal._importer.request import Request, Seed

Row = tuple[str, ...]
# What names a row of a list, where that isn't all the columns before its first figure.
_KEYS = {"settings": ("setting",), "areas": ("area",), "boundaries": ("table", "year", "area")}


def widen(seed: Seed, columns: list[str]) -> list[Row]:
    if seed.columns == columns:
        return seed.rows
    places = [seed.columns.index(name) if name in seed.columns else -1 for name in columns]
    pick = itemgetter(*places, -1)
    return [pick((*row, ""))[:-1] for row in seed.rows]


def _normaliser(columns: list[str], names: list[str], request: Request) -> Callable[[Row], Row]:
    """Gives a row's values in `names` as the warehouse would compare them."""
    seen: dict[tuple[str, str], str] = {}
    places = [(name, columns.index(name)) for name in names]

    def normal(name: str, text: str) -> str:
        if (name, text) not in seen:
            type_ = request.contract[name].type
            value = read_value(text, name, type_) if type_ in ("year", "sex", "age") else None
            value = " ".join((value or text).casefold().split())
            whole = name in ("sex", "subgroup", "age") and fold(text) == "all"
            seen[name, text] = (
                "" if whole else {"m": "male"}.get(value, value) if name == "sex" else value
            )
        return seen[name, text]

    return lambda row: tuple(normal(name, row[place]) for name, place in places)


def _census_cover(
    old: list[Row], new: list[Row], columns: list[str], request: Request
) -> list[bool]:
    """For counts: a file covers its years and areas, for the sexes, subgroups and ages it has."""
    parts = [name for name in ("subgroup", "sex", "birthplace") if name in columns]
    whole = [name for name in request.dimensions if name in columns and name not in (*parts, "age")]
    normal = _normaliser(columns, [*whole, *parts, *(["age"] * ("age" in columns))], request)
    covered: dict[Row, list[set[str]]] = {}
    for row in map(normal, new):
        found = covered.setdefault(row[: len(whole)], [set() for _ in row[len(whole) :]])
        for values, value in zip(found, row[len(whole) :], strict=True):
            values.add(value)
    reach = {}
    for key, found in covered.items():
        spans = [bounds for age in found[-1] if "age" in columns and (bounds := span(age))]
        reach[key] = min((a for a, _ in spans), default=0), max((b for _, b in spans), default=999)

    def is_covered(row: Row) -> bool:
        key, labels = row[: len(whole)], row[len(whole) :]
        if key not in covered:
            return False
        for name, value, values in zip(parts, labels, covered[key], strict=False):
            if not value and len(values) == 1 and "" not in values:
                raise DataFault(
                    f"the study has {', '.join(filter(None, key))} not broken down by {name}, "
                    f"and {request.path.name} has only the {name} {listed(values)}: together they "
                    "would count people twice. Use another --study, or first remove those rows."
                )
            # A file with a total, or both sexes, is the whole of that dimension.
            complete = {"", TOTAL} & values or {"male", "female"} <= values
            if value and value not in values and not complete:
                return False
        if "age" not in columns or not labels[-1]:
            return True
        first, last = reach[key]
        if bounds := span(labels[-1]):
            return (
                bounds[0] <= last and first <= bounds[1] or first == 0 and TOTAL in covered[key][-1]
            )
        return labels[-1] in covered[key][-1] or (first, last) == (0, 999)

    return [is_covered(normal(row)) for row in old]


def _renamed(old: list[Row], new: list[Row], columns: list[str], request: Request) -> list[int]:
    """Rows of an earlier import of this file, under a name that `--label` now changes."""
    texts = request.labels.used()
    if not texts or "year" not in columns:
        return []
    year, source = columns.index("year"), columns.index("source")
    years = {row[year] for row in new}
    places = [columns.index(name) for name in request.places if name in columns]
    fixed = {
        columns.index(name): fold(value)
        for name, value in request.constants.items()
        if name in columns
    }
    return [
        index
        for index, row in enumerate(old)
        if row[year] in years
        and row[source].startswith(request.path.name)
        and any(fold(row[place]) in texts for place in places)
        and all(fold(row[place]) == value for place, value in fixed.items())
    ]


def _list_cover(
    old: list[Row], new: list[Row], columns: list[str], given: list[str], request: Request
) -> tuple[list[bool], list[Row]]:
    """For lists: a row covers those with its labels, and keeps their columns that it lacks."""
    labels = takewhile(lambda name: name not in request.figures, request.contract)
    key = [name for name in _KEYS.get(request.table, labels) if name in columns]
    normal = _normaliser(columns, key, request)
    keys = set(map(normal, new))
    earlier = {normal(row): row for row in old}
    if request.table != "boundaries":
        new = [
            tuple(
                text if name in given else before
                for name, text, before in zip(
                    columns, row, earlier.get(normal(row), row), strict=True
                )
            )
            for row in new
        ]
    return [normal(row) in keys for row in old], new


def _without_partial_totals(
    kept: list[Row], new: list[Row], columns: list[str], request: Request
) -> tuple[list[Row], list[Row]]:
    """The total of one state's counties is no total once another state's have joined them."""
    if not {"year", "area"} <= set(columns):
        return kept, new
    normal = _normaliser(columns, ["year", "area"], request)
    before, after = set(map(normal, kept)), set(map(normal, new))
    had = {year for year, area in before if area == TOTAL}
    has = {year for year, area in after if area == TOTAL}
    grown = {year for year, area in after - before if area != TOTAL}
    beyond = {year for year, area in before - after if area != TOTAL}
    stale = had & grown & beyond | has & grown & beyond
    if not stale:
        return kept, new
    request.note(
        f"Dropped the total of all areas in {listed(sorted(stale))}: it covers only one file's."
    )
    gone = {(year, TOTAL) for year in stale}
    return [r for r in kept if normal(r) not in gone], [r for r in new if normal(r) not in gone]


def merge(old: Seed, new: Seed, request: Request) -> tuple[Seed, int]:
    """The joined seed, and how many of the old rows it keeps."""
    columns = [name for name in request.contract if name in old.columns + new.columns]
    before, rows = widen(old, columns), widen(new, columns)
    if request.measure:
        covered = _census_cover(before, rows, columns, request)
        for index in _renamed(before, rows, columns, request):
            covered[index] = True
    else:
        covered, rows = _list_cover(before, rows, columns, new.columns, request)
    kept = [row for row, gone in zip(before, covered, strict=True) if not gone]
    start = covered.index(True) if any(covered) else len(kept)
    if request.measure == "persons":
        count = len(kept)
        kept, rows = _without_partial_totals(kept, rows, columns, request)
        start = min(start, len(kept)) if len(kept) < count else start
        _warn_of_leftovers(kept, rows, columns, request)
    return Seed(columns, kept[:start] + rows + kept[start:]), len(kept)


def _warn_of_leftovers(
    kept: list[Row], new: list[Row], columns: list[str], request: Request
) -> None:
    origin = itemgetter(*(columns.index(name) for name in ("year", "source") if name in columns))
    origins = set(map(origin, new))
    if left := sum(origin(row) in origins for row in kept):
        request.note(
            f"Kept {left:,} rows that came from the same lines of a file of this name, under other "
            "labels. If this import was to replace them, delete them, or people are counted twice."
        )


def merge_areas(old: Seed | None, found: dict[str, dict[str, str]], columns: list[str]) -> Seed:
    """Fills in names and parents, and never changes what the user has written."""
    rows = [dict(zip(old.columns, row, strict=True)) for row in old.rows] if old else []
    by_area = {row.get("area", "").casefold(): row for row in rows}
    for area, about in sorted(found.items()):
        if area.casefold() not in by_area:
            rows.append(by_area.setdefault(area.casefold(), {"area": area}))
        row = by_area[area.casefold()]
        row |= {name: text for name, text in about.items() if not row.get(name)}
    used = {name for row in rows for name in row}
    columns = [name for name in columns if name in used]
    return Seed(columns, [tuple(row.get(name, "") for name in columns) for row in rows])
