"""Any supported file as sheets of text cells."""

import re
from pathlib import Path
from tempfile import TemporaryDirectory

from intercensal._importer.read import limits, un_wpp
from intercensal._importer.read.census_bureau import label_download, label_view
from intercensal._importer.read.ipums import codebook_of
from intercensal._importer.read.json_tables import read_json
from intercensal._importer.read.numbering import drop_column_numbers
from intercensal._importer.read.px import read_px
from intercensal._importer.read.sdmx import read_sdmx
from intercensal._importer.read.sheet import Sheet, cell_text
from intercensal._importer.read.source import Source, unpacked
from intercensal._importer.read.text import check_size, decode, split_text
from intercensal._importer.request import Request


def read_sheets(request: Request) -> list[Sheet]:
    with TemporaryDirectory(prefix="intercensal-") as scratch:
        most = None if un_wpp.is_wanted(request) else limits.MAX_BYTES
        source = unpacked(request.path, Path(scratch), request, most)
        sheets = sheets_of(source, request)
    for sheet in sheets:
        drop_column_numbers(sheet)
    for note in request.labels.learn(row for sheet in sheets for row in sheet.rows):
        request.note(note)
    return sheets


def sheets_of(source: Source, request: Request) -> list[Sheet]:
    # The readers that have a library of their own are loaded only when they are used.
    if source.format == "parquet":
        return [_parquet(source.path, request)]
    if source.format in ("stata", "spss", "sas"):
        from intercensal._importer.read.stat_files import read_stat_file

        return [read_stat_file(source, request)]
    if codebook_of(source, request):
        raise request.fault("is an IPUMS extract, with a row per person. Give --microdata.")
    if source.format == "text" and (country := un_wpp.country_lines(source.path, request)):
        return [country]
    most = limits.MAX_JSON_BYTES if source.format == "json" else limits.MAX_BYTES
    limits.within(source.path.stat().st_size, most, "bytes", request)
    if source.format == "workbook":
        from intercensal._importer.read.workbook import read_workbook

        return read_workbook(source.path, request)
    if source.format == "px":
        return [read_px(source.path.read_bytes(), request)]
    if source.format == "json":
        sheets = read_json(decode(source.path.read_bytes(), request), request)
        return [label_download(sheet, source, request) or sheet for sheet in sheets]
    return [_text(source, request)]


def _text(source: Source, request: Request) -> Sheet:
    data = source.path.read_bytes()
    check_size(data, request)
    text = decode(data, request)
    del data
    sheet = split_text(text, request)
    if codebook := source.beside(f"{Path(source.name).stem}_codebook.txt"):
        sheet.codebook = codebook.decode(errors="replace")
    return (
        read_sdmx(sheet, request)
        or label_download(sheet, source, request)
        or label_view(text, sheet, request)
        or sheet
    )


def exact_path(path: Path) -> str:
    """The path for DuckDB, which would take `[1]` or `*` in it for a pattern."""
    return re.sub(r"([*?\[])", r"[\1]", str(path.resolve()))


def _parquet(path: Path, request: Request) -> Sheet:
    import duckdb

    try:
        with duckdb.connect() as connection:
            table = connection.read_parquet(exact_path(path), hive_partitioning=False)
            limits.check_cells(len(table) * len(table.columns), request)
            rows = [[cell_text(value) for value in row] for row in table.fetchall()]
            return Sheet("", [list(table.columns), *rows])
    except duckdb.Error as error:
        raise request.fault(f"can't be read as Parquet: {str(error).splitlines()[0]}") from None
