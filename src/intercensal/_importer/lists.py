"""Tables that are lists, such as `areas` and `boundaries`: a header, then a record a row."""

from intercensal._importer.labels.ages import recover_dates, settle_ages
from intercensal._importer.labels.numbers import decimal_mark, read_number, write_number
from intercensal._importer.labels.values import how_to_label, read_value
from intercensal._importer.labels.words import (
    SKIP,
    clean,
    fold,
    is_note,
    listed,
    named_exactly,
    phrase,
    settle_sexes,
)
from intercensal._importer.read.sheet import Sheet, column_letter
from intercensal._importer.request import Request, Seed, find_header


def _columns(row: list[str], request: Request) -> dict[str, int]:
    """Where the table's columns are, if this row is its header."""
    texts = [request.labels.get(text) or text for text in row]
    found = {}
    for name in request.contract:
        asked = [i for h in request.headers_for(name) for i in find_header(h, [[t] for t in row])]
        exact = [i for i, text in enumerate(texts) if phrase(text) == phrase(name)]
        if asked or exact:
            found[name] = (asked or exact)[0]
    for index, text in enumerate(texts):
        if index not in found.values() and named_exactly(text) in request.contract:
            found.setdefault(named_exactly(text), index)
    return found


def find_list(sheets: list[Sheet], request: Request) -> tuple[Sheet, int] | None:
    """The sheet and row of a header that has every column that the table requires."""
    required = {name for name in request.contract if request.requires(name)} - {*request.constants}
    found = []
    for sheet in sheets:
        rows = enumerate(sheet.rows[:100])
        headers = (index for index, row in rows if required <= _columns(row, request).keys())
        if (header := next(headers, None)) is not None:
            found.append((sheet, header))
    if len(found) > 1:
        names = listed(sheet.name for sheet, _ in found)
        raise request.fault(f"the sheets {names} could each be '{request.table}'. Give --sheet.")
    if not found and request.measure is None:
        raise request.fault(
            f"found no header with the columns {listed(sorted(required), 12)}, which "
            f"'{request.table}' requires. Name each that is called otherwise with --column "
            "COLUMN=HEADER, or give it one value with --set COLUMN=VALUE."
        )
    return found[0] if found else None


def _records(sheet: Sheet, header: int, request: Request) -> dict[int, list[str]]:
    names = sheet.rows[header]
    records = {}
    for index in range(header + 1, len(sheet.rows)):
        row = sheet.rows[index] + [""] * (len(names) - len(sheet.rows[index]))
        filled = [column for column, text in enumerate(row) if text]
        if filled and (filled[-1] >= len(names) or not names[filled[-1]]):
            raise request.fault(
                f"'{row[filled[-1]]}' in column {column_letter(filled[-1])} has no header. If a "
                "text holds the separator, put it in quotation marks.",
                sheet.place(index),
            )
        if len(filled) == 1 and is_note(row[filled[0]]):
            request.note(f"Skipped the note at {sheet.place(index)}.")
        elif filled and row != names:
            records[index] = row
    for where in request.filters:
        found = find_header(where.header, [[name] for name in names])
        if not found:
            raise request.no_header("--where", where.header, names)
        passing = where.passing(row[found[0]] for row in records.values())
        kept = {index: row for index, row in records.items() if row[found[0]] in passing}
        request.note(f"--where {where.header} kept {len(kept):,} of {len(records):,} rows.")
        records = kept
    if not records:
        raise request.fault("has no rows to import.")
    return records


class _Values:
    """Reads the cells of a list's columns, which `places` give by name."""

    def __init__(
        self, sheet: Sheet, places: dict[str, int], records: dict[int, list[str]], request: Request
    ) -> None:
        self.sheet, self.places, self.records, self.request = sheet, places, records, request
        figures = [name for name in places if name in request.figures]
        texts = [row[places[name]] for row in records.values() for name in figures]
        self.mark = decimal_mark(texts, sheet.separator, "persons" in figures, request)

    def _figure(self, text: str, type_: str) -> str | None:
        number = read_number(text, self.mark)
        return None if number is None or number < 0 and type_ != "number" else write_number(number)

    def _read(self, text: str, name: str, index: int) -> str:
        request = self.request
        type_, is_figure = request.contract[name].type, name in request.figures
        given = request.labels.get(text, "count" if is_figure else name)
        if type_ == "text" or (given is None and not text and not request.requires(name)):
            return text
        if given is None and fold(text) == "all" and name in ("subgroup", "sex", "age"):
            return text if request.requires(name) else ""
        if given is None and type_ == "name" and text:
            return clean(text)
        if is_figure:
            value, remedy = given or self._figure(text, type_), "Mend it."
        else:
            value, remedy = read_value(given or text, name, type_), how_to_label(text, type_)
        if not value:
            place = f"{self.sheet.place(index)}, column {column_letter(self.places[name])}"
            raise request.fault(f"can't read '{text}' as the {name}. {remedy}", place)
        return value

    def column(self, name: str) -> list[str]:
        type_ = self.request.contract[name].type
        printed = {index: row[self.places[name]] for index, row in self.records.items()}
        dates = recover_dates(printed.values()) if type_ == "age" else {}
        values = [self._read(dates.get(text, text), name, index) for index, text in printed.items()]
        settle = {"age": settle_ages, "sex": settle_sexes}.get(type_)
        settled = settle(values) if settle else {}
        return [settled.get(value, value) for value in values]


def read_list(sheet: Sheet, header: int, request: Request) -> Seed:
    places = _columns(sheet.rows[header], request)
    records = _records(sheet, header, request)
    unread = (text for i, text in enumerate(sheet.rows[header]) if i not in places.values())
    if extra := [text for text in unread if text and text not in request.quiet]:
        request.note(
            f"Skipped the columns {listed(extra)}. Give --column COLUMN=HEADER to use one."
        )
    values = _Values(sheet, places, records, request)
    columns: dict[str, list[str]] = {}
    for name in request.contract:
        if name in request.constants:
            columns[name] = [request.constants[name]] * len(records)
        elif name in places:
            columns[name] = values.column(name)
    given = columns.get("source", [""] * len(records))
    columns["source"] = [
        text or f"{request.path.name}, {sheet.place(index)}"
        for text, index in zip(given, records, strict=True)
    ]
    rows = [row for row in zip(*columns.values(), strict=True) if SKIP not in row]
    if len(rows) < len(records):
        request.note(f"Left out {len(records) - len(rows):,} of its rows, as skipped or no counts.")
    return Seed(list(columns), rows)
