"""SDMX-CSV 1 and 2, and Eurostat's TSV."""

import re
from dataclasses import replace
from decimal import Decimal

from intercensal._importer.labels.numbers import is_withheld
from intercensal._importer.labels.words import fold, named
from intercensal._importer.read import cube
from intercensal._importer.read.sheet import Sheet
from intercensal._importer.request import Request, find_header

# They describe the message or qualify a figure, and say nothing of who is counted.
_ABOUT_THE_DATA = re.compile(
    r"DATAFLOW|STRUCTURE(_ID|_NAME)?|ACTION|LAST UPDATE|UNIT_MULT|DECIMALS|(OBS|CONF)_\w+"
)


def read_sdmx(sheet: Sheet, request: Request) -> Sheet | None:
    """None if the sheet is in neither format."""
    first = sheet.rows[0][0] if sheet.rows and sheet.rows[0] else ""
    if sheet.separator == "\t" and re.fullmatch(r"(\w+,)+\w+\\\w+", first):
        return _eurostat(sheet, request)
    if re.fullmatch(r"DATAFLOW|STRUCTURE(\[.\])?", first) and "OBS_VALUE" in _ids(sheet.rows[0]):
        return _sdmx_csv(sheet, request)
    return None


def _ids(cells: list[str]) -> list[str]:
    """With both, a header or a cell is its id, a colon and its name."""
    return [re.split(r"[:\[]", cell)[0] for cell in cells]


def _body(sheet: Sheet, request: Request) -> tuple[list[list[str]], list[int]]:
    """The rows under the header, and the lines of all."""
    kept = [index for index, row in enumerate(sheet.rows) if any(row)]
    for index in kept:
        if len(sheet.rows[index]) != len(sheet.rows[0]):
            counts = f"has {len(sheet.rows[index])} cells, and the header {len(sheet.rows[0])}."
            raise request.fault(counts, sheet.place(index))
    if len(kept) < 2:
        raise request.fault("has no rows under its header.")
    return [sheet.rows[index] for index in kept[1:]], [(sheet.lines or kept)[i] for i in kept]


def _is_asked(header: str, request: Request) -> bool:
    asked = [header for _, header in request.columns] + [f.header for f in request.filters]
    return any(find_header(wanted, [[header]]) for wanted in asked)


def _eurostat(sheet: Sheet, request: Request) -> Sheet:
    body, lines = _body(sheet, request)
    names = sheet.rows[0][0].partition("\\")[0].split(",")
    keys = [row[0].split(",") for row in body]
    if odd := [number for number, key in enumerate(keys, 1) if len(key) != len(names)]:
        raise request.fault(f"has no code for each of {','.join(names)}.", f"line {lines[odd[0]]}")
    # Annual, and a plain number, go without saying.
    shown = [
        column
        for column, name in enumerate(names)
        if _is_asked(name, request)
        or (name, {key[column] for key in keys}) not in (("freq", {"A"}), ("unit", {"NR"}))
    ]
    rows = [[*(names[column] for column in shown), *sheet.rows[0][1:]]]
    for key, row in zip(keys, body, strict=True):
        # A flag may follow, of which only that for a confidential figure matters.
        figures = (c if is_withheld(c) else cube.scaled(c.partition(" ")[0], 1) for c in row[1:])
        rows.append([*(key[column] for column in shown), *figures])
    return replace(sheet, rows=rows, lines=lines, label_columns=len(shown))


def _sdmx_csv(sheet: Sheet, request: Request) -> Sheet:
    body, lines = _body(sheet, request)
    headers, ids = sheet.rows[0], _ids(sheet.rows[0])
    value = ids.index("OBS_VALUE")
    # With names, each id is followed by a column of them, and the figures by an empty one.
    with_names = "STRUCTURE_NAME" in ids
    columns: list[tuple[str, list[str]]] = []
    for index, (header, id_) in enumerate(zip(headers, ids, strict=True)):
        is_name = with_names and index > ids.index("STRUCTURE_NAME") and (value - index) % 2
        id_ = ids[index - 1] if is_name and id_ != "ACTION" else id_
        if index == value:
            continue
        cells = [row[index] for row in body]
        is_dimension = index < value and not _ABOUT_THE_DATA.fullmatch(id_)
        is_needed = (is_dimension or id_ in ("TIME_PERIOD", "UNIT_MEASURE")) and any(cells)
        is_annual = fold(id_) in ("freq", "frequency") and len(set(cells)) == 1
        if (is_needed and not is_annual) or _is_asked(header, request):
            columns.append((header, cells))
            if is_name and named(id_) in ("sex", "age") and not _is_asked(id_, request):
                # Its codes say the same, and are read where its names can't be.
                del columns[-2 if cube.readable(named(id_), set(cells)) else -1]
    figures = _figures(body, value, ids, sheet.separator, request)
    rows = [[*(header for header, _ in columns), "value"]]
    rows += map(list, zip(*(cells for _, cells in columns), figures, strict=True))
    return replace(sheet, rows=rows, lines=lines, label_columns=len(columns))


def _figures(
    body: list[list[str]], value: int, ids: list[str], separator: str, request: Request
) -> list[str]:
    """Multiplied by ten to the power UNIT_MULT. Semicolons may go with a decimal comma."""
    figures = [row[value].replace(",", ".") if separator == ";" else row[value] for row in body]
    given = (
        [row[ids.index("UNIT_MULT")] for row in body] if "UNIT_MULT" in ids else [""] * len(body)
    )
    scales = {}
    for text in set(given):
        if not (found := re.fullmatch(r"(-?[0-9]{1,2})?(:.*)?", text)):
            raise request.fault(f"can't read its UNIT_MULT, '{text}', as a power of ten.")
        scales[text] = Decimal(10) ** int(0 if request.unit else found[1] or 0)
    if set(scales.values()) != {1}:
        request.note("Multiplied the figures as UNIT_MULT says.")
    return [cube.scaled(f, scales[text]) or ".." for f, text in zip(figures, given, strict=True)]
