"""The marts as one xlsx workbook: a sheet each, and one that describes their columns."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from tqdm import tqdm
from xlsxwriter import Workbook
from xlsxwriter.exceptions import XlsxFileError
from xlsxwriter.worksheet import Worksheet

from intercensal._errors import Fault, WrongCall
from intercensal._export.marts import Mart
from intercensal._project.warehouse import Connection

# Excel's limits. The header takes a row.
MOST_ROWS = 1_048_575
MOST_CHARACTERS = 32_767
INSTEAD = "Export Parquet instead: --out FOLDER --format parquet."


def write_workbook(connection: Connection, marts: list[Mart], path: Path) -> dict[str, int]:
    """Returns each mart's count of rows. A mart without rows gets no sheet."""
    counts = {mart.name: _count(connection, mart) for mart in marts}
    filled = [mart for mart in marts if counts[mart.name]]
    try:
        with TemporaryDirectory(dir=path.parent) as scratch:
            options = {"constant_memory": True, "tmpdir": scratch, "nan_inf_to_errors": True}
            with Workbook(path, options) as book:
                for mart in filled:
                    widths = {
                        column.name: max(len(column.name) + 4, 18 if column.is_text else 10)
                        for column in mart.columns
                    }
                    lines = tqdm(
                        _lines(connection, mart),
                        desc=mart.name,
                        total=counts[mart.name],
                        leave=False,
                        disable=None,
                    )
                    _add_sheet(book, mart.name, widths, lines)
                widths = {"mart": 28, "column": 24, "description": 140}
                _add_sheet(book, "descriptions", widths, _descriptions(filled))
    except XlsxFileError as error:
        raise Fault(f"{path.name} could not be written: {error}") from error
    return counts


def _count(connection: Connection, mart: Mart) -> int:
    count = int(connection.sql(f"select count(*) from {mart.source}").fetchall()[0][0])
    if count > MOST_ROWS:
        raise WrongCall(
            f"{mart.name} has {count:,} rows, and an Excel sheet holds {MOST_ROWS:,} under its "
            f"header. {INSTEAD} Or choose less, with --study and --mart."
        )
    return count


def _lines(connection: Connection, mart: Mart) -> Iterator[Sequence[object]]:
    result = connection.execute(f"from {mart.source} order by {mart.order}")
    while batch := result.fetchmany(10_000):
        yield from batch


def _descriptions(marts: list[Mart]) -> Iterator[Sequence[object]]:
    for mart in marts:
        yield mart.name, None, mart.description
        for column in mart.columns:
            yield mart.name, column.name, column.description


def _add_sheet(
    book: Workbook, name: str, widths: dict[str, int], lines: Iterable[Sequence[object]]
) -> None:
    sheet = book.add_worksheet(name[:31])
    bold = book.add_format({"bold": True})
    # Without this format, Excel turns 01001 or 5-9 into a number or a date once the cell is edited.
    as_text = book.add_format({"num_format": "@"})
    for column, (header, width) in enumerate(widths.items()):
        sheet.set_column(column, column, width)
        sheet.write_string(0, column, header, bold)
    row = 0
    for row, line in enumerate(lines, start=1):
        for column, value in enumerate(line):
            if isinstance(value, str):
                _write_text(sheet, row, column, value, as_text)
            elif value is not None:
                sheet.write(row, column, value)
    sheet.freeze_panes(1, 0)
    sheet.autofilter(0, 0, row, len(widths) - 1)


def _write_text(sheet: Worksheet, row: int, column: int, value: str, style: object) -> None:
    if len(value) > MOST_CHARACTERS:
        raise WrongCall(
            f"row {row:,} of {sheet.name} has a text of {len(value):,} characters, and an Excel "
            f"cell holds {MOST_CHARACTERS:,}. {INSTEAD}"
        )
    if value.startswith("<r>") and value.endswith("</r>"):
        # XlsxWriter would take this for its own markup. In pieces, it is escaped.
        sheet.write_rich_string(row, column, value[0], value[1], value[2:], style)
    else:
        sheet.write_string(row, column, value, style)
