"""Finding the tables on a sheet: their titles, header rows, headings and rows of counts."""

import re
from collections import Counter
from dataclasses import dataclass, field
from itertools import pairwise

from intercensal._importer.labels.meaning import describe, sort_of
from intercensal._importer.labels.numbers import is_figure, is_sign
from intercensal._importer.labels.words import (
    is_note,
    is_value_header,
    named_exactly,
    read_year,
)
from intercensal._importer.read.files import Sheet, column_letter
from intercensal._importer.request import Request


@dataclass
class Block:
    """One table. All numbers are indexes into the sheet."""

    sheet: Sheet
    captions: list[list[str]]
    header: list[int]
    body: list[int] = field(default_factory=list)  # rows of counts, and headings between them
    headings: set[int] = field(default_factory=set)
    stubs: list[int] = field(default_factory=list)
    values: list[int] = field(default_factory=list)

    def above(self, column: int) -> list[str]:
        return [text for row in self.header if (text := self.sheet.rows[row][column])]

    def names(self, column: int) -> list[str]:
        """What an option may call the column, its own header first."""
        texts = self.above(column)
        joined = [" ".join(dict.fromkeys(texts))] if len(texts) > 1 else []
        return [*texts[-1:], *joined, *texts[:-1], f"column {column_letter(column)}"]


def _filled(row: list[str]) -> list[int]:
    return [index for index, cell in enumerate(row) if cell]


def _drop_margins(sheet: Sheet, request: Request) -> None:
    """Blanks what was scribbled to the right of the table, beyond an empty column."""
    top = next((row for row in sheet.rows if len(_filled(row)) > 2), [""])
    if top[-1]:
        return
    counts = Counter(i for row in sheet.rows for i in _filled(row) if len(row) - row.count("") > 1)
    most = max(counts.values(), default=0)
    last = max((index for index, count in counts.items() if count > most / 2), default=0)
    gap = next((i for i in range(last, max(counts, default=0)) if i not in counts), None)
    if gap is not None and not any(top[gap:]):
        request.note(f"Skipped the scattered cells to the right of column {column_letter(gap)}.")
        sheet.rows = [row[:gap] for row in sheet.rows]


def _numeric_columns(rows: list[list[str]], request: Request) -> list[int]:
    figures: Counter[int] = Counter()
    texts: Counter[int] = Counter()
    for row in rows[:: max(1, len(rows) // 5000)] + rows[-50:]:
        cells = [(index, is_figure(row[index])) for index in _filled(row)]
        if len(cells) > 1 and any(figure for _, figure in cells):
            for index, figure in cells:
                if figure or (is_sign(row[index]) and not row[index].isalpha()):
                    figures[index] += 1
                elif request.labels.get(row[index], "count") is None:
                    texts[index] += 1
    return sorted(index for index in figures if figures[index] >= texts[index])


def _counting(cells: list[str]) -> list[int]:
    """The numbers of a row such as 0, 1, 2, 3 or 0, 5, 10, 15; else nothing."""
    numbers = [int(found[1]) for c in cells if (found := re.fullmatch(r"\(?([0-9]{1,3})\)?", c))]
    steps = {b - a for a, b in pairwise(numbers) if b > a}
    rising = sum(b > a for a, b in pairwise(numbers))
    regular = steps in ({1}, {5}, {1, 4, 5}) and rising >= max(2, 0.7 * len(numbers) - 1)
    return numbers if regular and len(numbers) >= len(list(filter(None, cells))) / 2 else []


class _Scanner:
    """Sorts a sheet's rows, from the top, into blocks."""

    def __init__(self, sheet: Sheet, request: Request) -> None:
        self.sheet, self.request, self.rows = sheet, request, sheet.rows
        self.numeric = _numeric_columns(sheet.rows, request)
        if sheet.label_columns is not None:
            self.numeric = list(range(sheet.label_columns, len(sheet.rows[0])))
        self.textual = [i for i in range(len(sheet.rows[0])) if i not in set(self.numeric)]
        self.blocks: list[Block] = []
        self.waiting: list[int] = []  # rows since the last row of counts
        self.seen: set[str] = set()  # the cells of earlier headers
        self.printed: set[tuple[str, ...]] = set()  # and their rows, over the counts

    def scan(self) -> list[Block]:
        for index, row in enumerate(self.rows):
            if not self._is_data(row):
                self.waiting.append(index)
                continue
            if self.waiting or not self.blocks:
                self._start(index)
            self.blocks[-1].body.append(index)
            self.waiting = []
        if self.blocks:
            self._finish()
        return self.blocks

    def _over_counts(self, row: list[str]) -> bool:
        return any(row[index] for index in self.numeric if index or len(self.numeric) == 1)

    def _is_data(self, row: list[str]) -> bool:
        inside = bool(self.blocks) and not self.waiting
        if inside and all(row) and row[self.numeric[-1]].isdigit() and not self.printed:
            return True  # nearly every row of a long table
        filled = len(row) - row.count("")
        if filled < 2:
            return False
        cells = [row[index] for index in self.numeric if row[index]]
        figures = [cell for cell in cells if is_figure(cell) or is_sign(cell)]
        first = next(filter(None, row))
        if not figures or len(figures) < len(cells) / 2:
            return self._is_damaged(row, cells, inside) if self.blocks else False
        if filled == 2 and (is_note(first) or (first in figures and " " in row[_filled(row)[1]])):
            return not is_note(first) and is_figure(row[_filled(row)[1]])
        if tuple(cells) in self.printed and (len(cells) > 1 or row[0] in self.seen):
            return False
        if inside and row[0] and row[0] not in self.seen:
            return True
        return not self._is_numeric_header(row, figures, inside)

    def _heads_counts(self, row: list[str]) -> bool:
        filled = _filled(row)
        if len(filled) == 1:
            return self._spans(row, filled[0]) or filled[0] > 0 and is_value_header(row[filled[0]])
        return self._over_counts(row) and not (len(filled) == 2 and row[0].endswith(":"))

    def _is_numeric_header(self, row: list[str], figures: list[str], inside: bool) -> bool:
        """Years, single ages or the numbers of the columns, rather than counts."""
        headed = [self.rows[i] for i in self.waiting if self._heads_counts(self.rows[i])]
        if not self.blocks and not headed:
            return True
        numbers = _counting(row)
        stubs = [i for i in self.textual or [0] if row[i] and not is_figure(row[i])]
        lettered = all(re.fullmatch(r"[a-z]|\(\w\)", row[i]) for i in stubs)
        if not inside and lettered and numbers[:4] == [1, 2, 3, 4] and self.textual:
            return True
        if any(sort_of(row[i], self.request.labels) in ("age", "sex") for i in stubs):
            return False
        years = all(map(read_year, figures))
        corners = [i for i in stubs if all(above[i] in ("", row[i]) for above in headed)]
        if any(named_exactly(row[i]) for i in (stubs if years else corners)):
            return years or not inside and all(len(cell) < 4 for cell in figures)
        if not stubs:
            return years and not row[0] or not inside and not row[0] and bool(numbers)
        spanning = bool(headed) and len(set(filter(None, headed[-1]))) < len(figures)
        return spanning and corners == stubs and (years or _counting(figures)[:1] == [0])

    def _is_damaged(self, row: list[str], cells: list[str], inside: bool) -> bool:
        """A row of the table whose counts are blank or unreadable, rather than a header or note."""
        stub = [row[i] for i in self.textual if row[i]]
        if not stub or is_note(stub[0]) or stub[0].endswith(":") and cells:
            return False
        labels = self.request.labels
        if any(cell in self.seen or named_exactly(cell) for cell in stub + cells):
            return False
        if any(describe(cell, labels).known for cell in cells if not is_figure(cell)):
            return False
        last = self.rows[self.blocks[-1].body[-1]]
        aged = any(sort_of(cell, labels) == "age" for cell in stub)
        short = all(len(cell.split()) < 3 for cell in cells)
        return short and (aged or inside and len(stub) >= sum(bool(last[i]) for i in self.textual))

    def _header_rows(self) -> list[int]:
        """Upwards from the counts, to the first title or gap."""
        header: list[int] = []
        below: list[int] = []
        for index in reversed(self.waiting):
            row = self.rows[index]
            filled = _filled(row)
            covered = all(any(self.rows[r][c] for r in header) for c in self.numeric[-1:])
            if len(filled) > 1 and self._over_counts(row):
                setting = len(filled) == 2 and filled[0] == 0 and bool(header)
                last = self.rows[header[-1]] if header else row
                named_pair = setting and (row[0].endswith(":") or len(set(last)) == len(last))
                # A title with commas in it spills over the columns of a CSV file.
                corners = {self.rows[r][0] for r in header} - {"", row[0]}
                spilt = len(row[0].split()) > 3 and bool(corners)
                if header and (is_note(row[0]) or spilt or (named_pair and covered)):
                    break
                header += [*below, index]
                below = []
            elif len(filled) > 1 or (filled and not header and named_exactly(row[filled[0]])):
                below.append(index)
            elif header and filled and self._spans(row, filled[0]):
                header.append(index)
            elif header and (filled or not all(map(_counting, (self.rows[r] for r in header)))):
                break
        if not header and not self.blocks:  # one column of counts, and no word over the labels
            header = [i for i in self.waiting if self._over_counts(self.rows[i])][-1:]
        return sorted(header)

    def _spans(self, row: list[str], column: int) -> bool:
        text = row[column]
        sort = sort_of(text, self.request.labels)
        return (
            column > 0 and column in self.numeric and (sort != "other" or bool(named_exactly(text)))
        )

    def _start(self, first: int) -> None:
        header = self._header_rows()
        filled = [index for index in self.waiting if any(self.rows[index])]
        captions = [list(filter(None, self.rows[i])) for i in filled if header and i < header[0]]
        captions = [cells for cells in captions if not is_note(cells[0])]
        if not header and not self.blocks:
            raise self.request.fault("has counts with no header above.", self.sheet.place(first))
        previous = [self.rows[i] for i in self.blocks[-1].header] if self.blocks else None
        if header and (captions or [self.rows[i] for i in header] != previous):
            self.blocks.append(Block(self.sheet, captions, header))
            self.seen.update(cell for i in header for cell in self.rows[i] if not is_figure(cell))
            self.seen.discard("")
            for row in (self.rows[i] for i in header):
                cells = tuple(row[c] for c in self.numeric if row[c])
                if any(map(is_figure, cells)) and (len(cells) > 3 or all(map(read_year, cells))):
                    self.printed.add(cells)
        headings = [index for index in filled if not header or index > header[-1]]
        headings = [i for i in headings if not is_note(next(filter(None, self.rows[i])))]
        self.blocks[-1].body += headings
        self.blocks[-1].headings.update(headings)

    def _finish(self) -> None:
        footer = [index for index in self.waiting if any(self.rows[index])]
        # A last age group with no counts is a fault, not a footnote.
        if (
            footer
            and sort_of(next(filter(None, self.rows[footer[0]])), self.request.labels) == "age"
        ):
            self.blocks[-1].body.append(footer[0])
            self.blocks[-1].headings.add(footer.pop(0))
        if footer and not self.sheet.name:
            self.request.note(f"Skipped the text from {self.sheet.place(footer[0])} to the end.")


def _is_numbering(block: Block, row: int) -> bool:
    """A row that numbers the columns, as printed tables have under their headers."""
    cells = [cell for cell in block.sheet.rows[row] if cell]
    numbers = _counting(cells)
    consecutive = numbers == list(range(1, len(numbers) + 1)) and len(numbers) >= len(cells) - 1
    aged = any(named_exactly(c) == "age" for c in block.above(_filled(block.sheet.rows[row])[-1]))
    return row != block.header[0] and bool(numbers) and consecutive and not aged


def scan_sheet(sheet: Sheet, request: Request) -> tuple[list[Block], set[int]]:
    """The blocks, with their columns still to be told apart, and the columns of figures."""
    width = max(map(len, sheet.rows), default=0)
    if width < 2:
        return [], set()
    for row in sheet.rows:
        row += [""] * (width - len(row))
    if sheet.label_columns is None:
        _drop_margins(sheet, request)
    scanner = _Scanner(sheet, request)
    blocks = scanner.scan()
    for block in blocks:
        block.header = [row for row in block.header if not _is_numbering(block, row)]
    return blocks, set(scanner.numeric)
