"""A file of person records as a DuckDB relation, read as a stream."""

import csv
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path

import duckdb

from intercensal._importer.labels.words import is_note, listed, named_exactly
from intercensal._importer.read.encoding import detect_encoding
from intercensal._importer.read.files import exact_path, file_format, read_sheets, split_text
from intercensal._importer.read.sheets import choose_sheets
from intercensal._importer.request import Request, find_header

_SAMPLE = 1 << 20


def _header_row(rows: list[list[str]], request: Request) -> int:
    """The first row that names a dimension; titles may stand above it."""
    for index, row in enumerate(rows[:100]):
        asked = any(find_header(header, [row], False) for _, header in request.columns)
        names = (named_exactly(request.labels.get(text) or text) for text in row if ":" not in text)
        if asked or {"age", "sex", "birthplace"} & set(names):
            return index
    return next((index for index, row in enumerate(rows) if any(row)), 0)


def _encoding(request: Request) -> str:
    """From the start of the file, and the first stretch of it that isn't plain ASCII."""
    with request.path.open("rb") as file:
        sample = head = file.read(_SAMPLE) + file.readline(_SAMPLE)
        while sample.isascii() and b"\0" not in head and (more := file.read(8 * _SAMPLE)):
            sample = more + file.readline(_SAMPLE)
    return detect_encoding(sample, request)


def _write(rows: Iterable[list[str]], scratch: Path) -> Path:
    copy = scratch / "records.csv"
    with copy.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(rows)
    return copy


def _sheet_of_persons(request: Request) -> list[list[str]]:
    sheets = [s for s in choose_sheets(read_sheets(request), request) if any(map(any, s.rows))]
    if len(sheets) != 1:
        names = listed(sheet.name for sheet in sheets) or "none"
        raise request.fault(f"give the sheet of persons with --sheet. It has {names}.")
    return sheets[0].rows[_header_row(sheets[0].rows, request) :]


def _tidied(encoding: str, separator: str, first: int, request: Request) -> Iterator[list[str]]:
    """The header, at line `first`, and the rows under it, without blank lines and notes."""
    with request.path.open(encoding=encoding, newline="") as file:
        lines = islice(file, first - 1, None)
        reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
        try:
            headers = next(reader)
            yield headers
            for row in reader:
                filled = [text for text in row if text.strip()]
                if not filled or row == headers or (len(filled) == 1 and is_note(filled[0])):
                    continue
                if len(row) < len(headers) or any(row[len(headers) :]):
                    raise csv.Error(f"it has {len(row)} cells, and the header {len(headers)}")
                yield row[: len(headers)]
        except csv.Error as error:
            place = f"line {reader.line_num + first - 1}"
            raise request.fault(f"can't be read as a person: {error}.", place) from None
        except UnicodeError:
            raise request.fault(f"is not {encoding} throughout. Give --encoding.") from None


def open_records(
    connection: duckdb.DuckDBPyConnection, scratch: Path, tidy: bool, request: Request
) -> tuple[list[str], str]:
    """Makes the view `records`, with columns c0, c1, ... Returns the headers and the separator.

    DuckDB is fast and strict. With `tidy`, a text file first goes through a forgiving reader.
    """
    kind = file_format(request)
    if kind == "parquet":
        table = connection.read_parquet(exact_path(request.path), hive_partitioning=False)
        names = ", ".join(f"#{index + 1} as c{index}" for index in range(len(table.columns)))
        table.project(names).to_view("records")
        return list(table.columns), ""
    delimiter, first = ",", 1
    if kind == "workbook":
        rows = _sheet_of_persons(request)
        headers, separator, path = rows[0], ",", _write(rows, scratch)
    else:
        encoding = _encoding(request)
        with request.path.open(encoding=encoding, errors="replace", newline="") as file:
            sheet = split_text(file.read(_SAMPLE // 16) + file.readline(_SAMPLE), request, False)
        if not sheet.lines:
            raise request.fault("has no rows.")
        start = _header_row(sheet.rows, request)
        headers, separator, line = sheet.rows[start], sheet.separator, sheet.lines[start]
        if tidy or encoding not in ("utf-8", "utf-8-sig"):
            path = _write(_tidied(encoding, separator, line, request), scratch)
        else:
            path, delimiter, first = request.path, separator, line
    connection.read_csv(
        exact_path(path),
        columns={f"c{index}": "varchar" for index in range(len(headers))},
        delimiter=delimiter,
        quotechar='"',
        escapechar='"',
        skiprows=first - 1,
        header=True,
        auto_detect=False,
        hive_partitioning=False,
        compression="none",
    ).to_view("records")
    return headers, separator
