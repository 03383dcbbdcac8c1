"""A sheet as titles, headers and rows, with what each column holds."""

from dataclasses import dataclass, field, replace
from itertools import pairwise

from intercensal._importer.labels.ages import read_age
from intercensal._importer.labels.numbers import is_figure, is_sign
from intercensal._importer.labels.words import (
    TOTAL,
    is_code_header,
    is_note,
    is_value_header,
    mentions,
    named,
    named_exactly,
    phrase,
)
from intercensal._importer.periods.measures import (
    Says,
    is_span,
    measure_in,
    read_span,
    says,
    sex_in,
)
from intercensal._importer.read.sheet import Sheet, column_letter
from intercensal._importer.request import Request, find_header

_ASKED = {"start_year": "year", "deaths_per_1000": "mx", "persons": "net_migration"}


@dataclass
class Column:
    index: int
    names: list[str]  # its headers from the lowest up, and its letter
    # `figures`; a dimension; `measure` or `part` for other labels; "" for what isn't read
    kind: str = ""
    says: Says = field(default_factory=Says)


@dataclass
class Grid:
    sheet: Sheet
    titles: list[str]
    columns: list[Column]
    body: list[int]
    headings: dict[int, Says]  # by row: the sex and period of the headings above it

    def of_kind(self, *kinds: str) -> list[Column]:
        return [column for column in self.columns if column.kind in kinds]

    def cell(self, row: int, column: Column) -> str:
        cells = self.sheet.rows[row]
        return cells[column.index] if column.index < len(cells) else ""


def _is_note(row: list[str]) -> bool:
    """A header may start with a column called Notes."""
    filled = [text for text in row if text]
    return is_note(filled[0]) and (len(filled) < 3 or " " in filled[0])


def _has_figures(row: list[str]) -> bool:
    """Figures that are neither years nor ages across the top."""
    figures = [text for text in row[1:] if is_figure(text)]
    if all(map(is_span, figures)) and (len(figures) != 1 or not is_span(row[0])):
        return False
    ages = [int(text) for text in figures if text.isdecimal()]
    rising = len(ages) > 8 and ages[0] == 0 and all(0 < b - a <= 10 for a, b in pairwise(ages))
    return not rising and not _is_note(row)


def _is_header(row: list[str], request: Request) -> bool:
    filled = [column for column, text in enumerate(row) if text]
    if len(filled) != 1:
        return bool(filled) and not _is_note(row)
    said = says(row[filled[0]], request.labels)
    return filled[0] > 0 and said.is_plain and len(row[filled[0]]) < 30 and said != Says()


def _header_rows(sheet: Sheet, first: int, request: Request) -> list[int]:
    """Upwards from the figures, to the first title."""
    header: list[int] = []
    for index in reversed(range(first)):
        if _is_header(sheet.rows[index], request):
            header.append(index)
        elif header:
            break
    return header[:5]


def _names(sheet: Sheet, header: list[int], request: Request) -> list[list[str]]:
    """A sex, a period or a measure above other headers spans them, up to the next."""
    width = max(len(sheet.rows[index]) for index in header)
    names: list[list[str]] = [[] for _ in range(width)]
    for index in header:
        row, spanning = sheet.rows[index], ""
        for column in range(width):
            text = row[column] if column < len(row) else ""
            if text:
                said = says(text, request.labels)
                spans = said.is_plain or said.sex or said.span or said.measure
                spanning = text if spans and index != header[0] and not named_exactly(text) else ""
            if text or (spanning and names[column]):
                names[column].append(text or spanning)
    return names


def _said(names: list[str], request: Request) -> Says:
    sayings = [says(name, request.labels) for name in names]
    return Says(
        next((s.measure for s in sayings if s.measure), ""),
        next((s.span for s in sayings if s.span), None),
        next((s.sex for s in sayings if s.sex), ""),
        next((s.age for s in sayings if s.age), ""),
        # A header above may name a group of columns, such as "Migration".
        all(s.is_plain for s in sayings if s.measure or s is sayings[0]),
    )


def _kind(names: list[str], texts: list[str], request: Request) -> tuple[str, Says]:
    """`texts` are some of the column's cells."""
    said = _said(names, request)
    for name, header in request.columns:
        if find_header(header, [names], loosely=False):
            kind = _ASKED.get(name, name)
            if name in request.figures:
                return "figures", replace(said, measure=kind, is_plain=True)
            return kind, said
    own = request.labels.get(names[0]) or names[0]
    dimension = "age" if phrase(own) == "x" else named(own)
    is_numeric = 2 * sum(is_figure(text) or is_sign(text) for text in texts) >= len(texts)
    if is_numeric and (said.measure or said.span or (said.sex and dimension != "age")):
        return "figures", said
    if dimension in ("year", "age", "sex") and not said.age:
        read = (is_span(t) if dimension == "year" else read_age(t) for t in texts)
        if not is_numeric or dimension == "sex" or any(read):
            return dimension, said
    if is_numeric and (said.age or is_value_header(own) or (said.is_plain and not dimension)):
        return "figures", said
    return _label_kind(own, dimension, texts, is_numeric), said


def _label_kind(header: str, dimension: str, texts: list[str], is_numeric: bool) -> str:
    if dimension in ("area", "subgroup"):
        return dimension
    if dimension == "ignored":
        return ""
    if any(map(measure_in, texts)):
        return "measure"
    if is_code_header(header) or mentions(header, "name"):
        return "area"
    if is_numeric:
        return ""
    return "year" if all(map(is_span, texts)) else "part"


def _headings(rows: list[list[str]], header: int, request: Request) -> dict[int, Says]:
    """Tables one under another may each have a line for their sex or their years."""
    found, said = {}, Says()
    for index in range(header + 1, len(rows)):
        texts = [text for text in rows[index] if text]
        if len(texts) == 1 and not is_note(texts[0]):
            text = request.labels.get(texts[0]) or texts[0]
            is_all = mentions(text, "male", "female", "total")
            sex = sex_in(text) or (TOTAL if is_all else said.sex)
            said = Says(span=read_span(text) or said.span, sex=sex)
        elif said.sex or said.span:
            found[index] = said
    return found


def find_grid(sheet: Sheet, request: Request) -> Grid | None:
    rows = sheet.rows
    filled = [index for index, row in enumerate(rows) if len(row) - row.count("") > 1]
    first = next((i for i in filled[1:] if _has_figures(rows[i])), None)
    # A row whose figures are all missing, as those that head the UN's regions are, is no header.
    while first and any("..." in text or text == ":" for text in rows[first - 1]):
        first -= 1
    header = _header_rows(sheet, first, request) if first else []
    if not first or not header:
        return None
    titles = [" ".join(filter(None, row)) for row in rows[: header[-1]] if any(row)]
    body = [i for i in filled if i >= first and not _is_note(rows[i])]
    grid = Grid(sheet, titles, [], body, _headings(rows, header[0], request))
    for index, names in enumerate(_names(sheet, header, request)):
        column = Column(index, [*names, f"column {column_letter(index)}"])
        sample = body[:: 1 + len(body) // 2000]
        if texts := [text for text in {grid.cell(row, column) for row in sample} if text]:
            column.kind, column.says = _kind(column.names[: len(names) or 1], texts, request)
            if not names and column.kind == "figures":
                column.kind = ""
            grid.columns.append(column)
    return grid
