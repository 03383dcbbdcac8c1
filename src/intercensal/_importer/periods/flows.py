"""Registered moves, a row for each year, origin and destination, as rows of `moves`."""

from dataclasses import replace

from intercensal._importer.labels.numbers import decimal_mark, read_number, write_number
from intercensal._importer.labels.words import (
    TOTAL,
    clean,
    is_total,
    named_exactly,
    phrase,
    read_year,
    vocabulary,
)
from intercensal._importer.lists import read_list
from intercensal._importer.read.sheet import Sheet
from intercensal._importer.request import Request, Seed, find_header
from intercensal._importer.spellings import match_spellings
from intercensal._importer.study_so_far import StudySoFar

_WORDS = {"origin": ("origin",), "area": ("destination",), "persons": ("movers", "value")}


def _columns(row: list[str], request: Request) -> dict[str, int]:
    texts = [phrase(request.labels.get(text) or text) for text in row]
    found = {}
    for name, keys in _WORDS.items():
        asked = [i for h in request.headers_for(name) for i in find_header(h, [[t] for t in row])]
        known = [i for i, text in enumerate(texts) if text == name or text in vocabulary(*keys)]
        if asked or len(known) == 1:
            found[name] = (asked or known)[0]
    for index, text in enumerate(row):
        if named_exactly(text) == "year":
            found.setdefault("year", index)
        elif phrase(text) in vocabulary("destination_population"):
            found["population"] = index
    return found


def read_flows(
    sheets: list[Sheet], has_period: bool, study: StudySoFar, request: Request
) -> Seed | None:
    """None unless it is such a list, under other headers than the seed's own."""
    headers = (
        (sheet, index, columns)
        for sheet in sheets[: len(sheets) == 1]
        for index, row in enumerate(sheet.rows[:100])
        if _WORDS.keys() <= (columns := _columns(row, request)).keys()
    )
    sheet, header, columns = next(headers, (None, 0, {}))
    if sheet is None or not (has_period or "year" in columns):
        return None
    names = list(sheet.rows[header])
    if has_period and all(phrase(names[columns[n]]) == n or request.headers_for(n) for n in _WORDS):
        return None
    asked = [(name, names[columns[name]]) for name in _WORDS if not request.headers_for(name)]
    request.columns += asked
    if not has_period:
        sheet = _with_periods(sheet, header, columns["year"], request)
    if "population" in columns:
        request.quiet.add(names[columns["population"]])
    seed = read_list(sheet, header, request)
    places = [seed.columns.index(name) for name in ("origin", "area")]
    seed.rows = [
        tuple(
            TOTAL if i in places and len(text) > 1 and is_total(text) else text
            for i, text in enumerate(row)
        )
        for row in seed.rows
    ]
    match_spellings(seed, request)
    if "population" in columns and not has_period:
        _add_population(seed, sheet, header, columns, study, request)
    return seed


def _with_periods(sheet: Sheet, header: int, year: int, request: Request) -> Sheet:
    """The moves of a calendar year are those between the ends of the year before and of that."""
    width = len(sheet.rows[header])
    rows = [[*row, *[""] * (width - len(row))] for row in sheet.rows]
    rows[header][width:] = ["start_year", "end_year"]
    for row in rows[header + 1 :]:
        if sum(map(bool, row)) > 1:
            end = read_year(row[year])
            row[width:width] = [str(int(end) - 1), end] if end else [row[year]] * 2
    request.quiet.add(rows[header][year])
    if "start_year" not in request.constants:
        request.note("Each year's moves run from the end of the year before, as start_year.")
    return replace(sheet, rows=rows)


def _add_population(
    seed: Seed,
    sheet: Sheet,
    header: int,
    columns: dict[str, int],
    study: StudySoFar,
    request: Request,
) -> None:
    """For the years of which the study has no census, since rates of migration need it."""
    kept = {
        (row[seed.columns.index("end_year")], row[seed.columns.index("area")]) for row in seed.rows
    }
    body = {i: row for i, row in enumerate(sheet.rows) if i > header and sum(map(bool, row)) > 1}
    texts = [row[columns["population"]] for row in body.values()]
    mark = decimal_mark(texts, sheet.separator, True, request)
    people: dict[tuple[str, str], tuple[str, ...]] = {}
    for (index, row), text in zip(body.items(), texts, strict=True):
        area = row[columns["area"]]
        key = read_year(row[columns["year"]]) or "", clean(request.labels.get(area, "area") or area)
        if key not in kept or int(key[0]) in study.years:
            continue
        number = read_number(text, mark)
        record = (*key, "0+", write_number(number) if number else "")
        if (
            not number
            or people.setdefault(key, (*record, f"{request.path.name}, {sheet.place(index)}"))[:4]
            != record
        ):
            raise request.fault(
                f"'{text}' is not the one population of {key[1]} in {key[0]}.", sheet.place(index)
            )
    if people:
        seed.others["population"] = Seed(
            ["year", "area", "age", "persons", "source"], [people[key] for key in sorted(people)]
        )
        request.note(
            f"The {len(people):,} populations of the destinations go into the table population."
        )
