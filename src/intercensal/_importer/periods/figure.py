"""One published figure, with its labels and its place in the file."""

from dataclasses import dataclass
from decimal import Decimal

from intercensal._importer.labels.numbers import decimal_mark, is_missing, read_number
from intercensal._importer.labels.words import listed
from intercensal._importer.periods.grid import Column, Grid
from intercensal._importer.periods.measures import (
    NET_MIGRATION,
    Span,
)
from intercensal._importer.read.sheet import column_letter
from intercensal._importer.request import Request


@dataclass(slots=True)
class Figure:
    measure: str
    span: Span | None
    places: tuple[str, ...]
    subgroup: str
    sex: str  # blank for all, as are the subgroup and the age
    age: str
    parts: tuple[str, ...]  # its labels that no seed has a column for
    text: str
    grid: Grid
    row: int
    column: Column

    @property
    def line(self) -> str:
        return self.grid.sheet.place(self.row)

    @property
    def place(self) -> str:
        return f"{self.line}, column {column_letter(self.column.index)}"


def values_of(figures: list[Figure], whole: bool, request: Request) -> list[Decimal | None]:
    """None where a cell has no figure. `whole`: they are counts of people."""
    texts = [figure.text for figure in figures]
    mark = decimal_mark(texts, figures[0].grid.sheet.separator, whole, request)
    values = []
    for figure in figures:
        text = request.labels.get(figure.text, "count") or figure.text
        value = read_number(text, mark)
        is_signed = figure.measure == NET_MIGRATION
        if (value is None and not is_missing(text)) or (value and value < 0 and not is_signed):
            raise request.fault(f"can't read '{text}' as {figure.measure}. Mend it.", figure.place)
        values.append(value)
    return values


def repeated(first: Figure, second: Figure, request: Request) -> Exception:
    """For two figures that would come to the same row."""
    grid = second.grid
    apart = [
        column.names[0]
        for column in grid.columns
        if first.grid is grid and column.kind != "figures"
        if grid.cell(first.row, column) != grid.cell(second.row, column)
    ]
    remedy = "Choose one with --sheet." if first.grid is not grid else "Remove one."
    if apart:
        remedy = f'They differ in {listed(apart)}: keep one with --where "HEADER=REGEX".'
    elif first.column is not second.column and first.grid is grid:
        remedy = 'Leave one out with --label "HEADER=skip".'
    return request.fault(f"gives again what {first.place} gave. {remedy}", second.place)
