"""Any supported file as sheets of text cells. The content decides the format, not the name."""

import csv
import io
import math
import re
import zipfile
from collections import Counter
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from itertools import islice
from pathlib import Path

from intercensal._errors import Fault
from intercensal._importer.labels.numbers import Stored
from intercensal._importer.read.encoding import detect_encoding
from intercensal._importer.request import Request

MAX_BYTES = 500_000_000
MAX_CELLS = 50_000_000
MAX_CELL_LENGTH = 20_000


@dataclass
class Sheet:
    name: str
    rows: list[list[str]]
    # The line of a text file on which each row starts; it differs after a quoted line break.
    lines: list[int] | None = None
    separator: str = ""
    hidden: bool = False
    # How many columns hold labels, where the format says so.
    label_columns: int | None = None

    def place(self, row: int) -> str:
        if self.lines is not None:
            return f"line {self.lines[row]}"
        return f"sheet {self.name}, row {row + 1}" if self.name else f"row {row + 1}"


def column_letter(index: int) -> str:
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(65 + index % 26)


def file_format(request: Request) -> str:
    with request.path.open("rb") as file:
        head = file.read(512)
    if not head.strip():
        raise request.fault("is empty.")
    if head.startswith(b"PAR1"):
        return "parquet"
    if head.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        return "workbook"
    markup = re.match(rb"(\xef\xbb\xbf)?\s*(<[?!]|<html|<table|\{\s*\"|\[\s*[{\[])", head, re.I)
    if markup or head.startswith((b"%PDF", b"\x1f\x8b", b"\x89PNG", b"\xff\xd8\xff")):
        raise request.fault(_NOT_A_TABLE)
    return "text"


_NOT_A_TABLE = "is not a CSV, TSV, xlsx, xls, ods or Parquet file. Unpack it, or save it as one."


def read_sheets(request: Request) -> list[Sheet]:
    kind = file_format(request)
    if kind == "parquet":
        return [_parquet(request)]
    _within(request.path.stat().st_size, MAX_BYTES, "bytes", request)
    if kind == "workbook":
        return _workbook(request)
    data = request.path.read_bytes()
    encoding = detect_encoding(data, request)
    try:
        text = data.decode(encoding)
    except UnicodeError as error:
        line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise request.fault(f"is not {encoding}. Give --encoding.", f"line {line}") from None
    return [split_text(text, request)]


def _within(size: int, limit: int, unit: str, request: Request) -> None:
    if size > limit:
        raise request.fault(
            f"has {size:,} {unit}, and the limit for a table is {limit:,}. Split it; or, if it is "
            "a CSV or Parquet file with a row per person, give --microdata."
        )


def _separator(text: str) -> str:
    """The separator that cuts the most lines into the same number of cells."""
    if declared := re.match(r'"?sep=(.)"?\r?\n', text):
        return declared[1]

    def score(separator: str) -> tuple[float, int]:
        sample = io.StringIO(text[:200_000], newline="")
        try:
            rows = list(islice(csv.reader(sample, delimiter=separator, skipinitialspace=True), 300))
        except csv.Error:
            return 0, 0
        widths = Counter(len(row) for row in rows if len(row) > 1)
        # Commas are also found in names and figures, so the others win when they come close.
        return max(widths.values(), default=0) * (0.7 if separator == "," else 1), -len(widths)

    best = max("\t;|,", key=score)
    return best if score(best)[0] else max(",: ", key=score) if "\n" in text.strip() else ","


def split_text(text: str, request: Request, whole: bool = True) -> Sheet:
    text = text.lstrip("\ufeff").rstrip("\x1a\0")
    if "\0" in text:
        raise request.fault(_NOT_A_TABLE)
    separator = _separator(text)
    _within(text.count(separator) + text.count("\n"), MAX_CELLS, "cells", request)
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    rows, lines, line = [], [], 1
    shared: dict[str, str] = {}  # one copy of each label, however often a long table repeats it
    try:
        for row in reader:
            # Text that runs over many lines full of figures is a quotation mark left open.
            if reader.line_num > line and whole and any(_swallowed(c, separator) for c in row):
                raise csv.Error("a quotation mark is not closed")
            rows.append([shared.get(cell) or shared.setdefault(cell, _text(cell)) for cell in row])
            lines.append(line)
            line = reader.line_num + 1
    except csv.Error as error:
        raise request.fault(f"can't be split into cells: {error}.", f"line {line}") from None
    if any(len(cell) > MAX_CELL_LENGTH for cell in shared):
        raise request.fault(f"has a cell of more than {MAX_CELL_LENGTH:,} characters.")
    _within(len(rows) * max(map(len, rows), default=0), MAX_CELLS, "cells", request)
    return Sheet("", rows, lines, separator)


def _swallowed(cell: str, separator: str) -> bool:
    return re.search(rf"{re.escape(separator)}[0-9]+\r?\n", cell) is not None


def _text(cell: str) -> str:
    cell = cell.strip()
    return cell[2:-1] if cell.startswith('="') and cell.endswith('"') else cell


def cell_text(value: object) -> str:
    if isinstance(value, str):
        return value.strip()
    if value is None or (isinstance(value, float) and math.isnan(value)):
        return ""
    if isinstance(value, bool) or (isinstance(value, float) and math.isinf(value)):
        return str(value)
    if isinstance(value, float):
        # Fifteen digits are all that a spreadsheet shows; the rest is left over from binary.
        return Stored(f"{Decimal(f'{value:.15g}'):f}")
    if isinstance(value, int | Decimal):
        return Stored(f"{Decimal(value).normalize():f}")
    return value.isoformat()[:10] if isinstance(value, date) else str(value)


def _check_archive(request: Request) -> None:
    """A sheet is laid out in memory up to its furthest cell, so look before opening it."""
    with zipfile.ZipFile(request.path) as archive:
        parts = archive.infolist()
        _within(sum(part.file_size for part in parts), 4 * MAX_BYTES, "bytes unpacked", request)
        for part in parts:
            if not re.fullmatch(r"xl/worksheets/[^/]+\.xml", part.filename):
                continue
            rows = columns = 0
            with archive.open(part) as file:
                while chunk := file.read(1 << 22):
                    cells = re.findall(rb'<c r="([A-Z]{1,3})([0-9]{1,7})"[^>/]*>', chunk)
                    for letters in {letters for letters, _ in cells}:
                        number = sum((c - 64) * 26**i for i, c in enumerate(reversed(letters)))
                        columns = max(columns, number)
                    rows = max(rows, int(cells[-1][1]) if cells else 0)
                    _within(rows * columns, MAX_CELLS, "cells", request)


def _workbook(request: Request) -> list[Sheet]:
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    sheets, cells = [], 0
    try:
        if zipfile.is_zipfile(request.path):
            _check_archive(request)
        with request.path.open("rb") as file:
            workbook = CalamineWorkbook.from_filelike(file)
        for about in workbook.sheets_metadata:
            sheet = workbook.get_sheet_by_name(about.name)
            last_row, last_column = sheet.end or (0, 0)
            cells += (last_row + 1) * (last_column + 1)
            _within(cells, MAX_CELLS, "cells", request)
            values = sheet.to_python(skip_empty_area=False) if sheet.end else []
            rows = [[cell_text(value) for value in row] for row in values]
            sheets.append(Sheet(about.name, rows, hidden=about.visible != SheetVisibleEnum.Visible))
    except (Fault, KeyboardInterrupt, MemoryError):
        raise
    # A damaged archive raises many kinds of error, and a panic in the reader is no Exception.
    except BaseException as error:
        raise request.fault(
            f"can't be opened as a workbook ({error}). If it is a zip archive, unpack it; if it "
            "has a password, save it without."
        ) from None
    return sheets


def exact_path(path: Path) -> str:
    """The path for DuckDB, which would take `[1]` or `*` in it for a pattern."""
    return re.sub(r"([*?\[])", r"[\1]", str(path.resolve()))


def _parquet(request: Request) -> Sheet:
    import duckdb

    try:
        with duckdb.connect() as connection:
            table = connection.read_parquet(exact_path(request.path), hive_partitioning=False)
            _within(len(table) * len(table.columns), MAX_CELLS, "cells", request)
            rows = [[cell_text(value) for value in row] for row in table.fetchall()]
            return Sheet("", [list(table.columns), *rows])
    except duckdb.Error as error:
        raise request.fault(f"can't be read as Parquet: {str(error).splitlines()[0]}") from None
