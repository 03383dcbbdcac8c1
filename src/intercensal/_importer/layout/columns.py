"""Which of a block's columns hold labels, and which hold counts."""

import re

from intercensal._importer.labels.meaning import describe
from intercensal._importer.labels.numbers import is_figure
from intercensal._importer.labels.words import (
    is_code_header,
    is_derived,
    is_value_header,
    named,
    named_exactly,
    phrase,
)
from intercensal._importer.layout.blocks import Block, scan_sheet
from intercensal._importer.read.files import Sheet, column_letter
from intercensal._importer.request import Request, find_header


class _Columns:
    def __init__(self, block: Block, numeric: set[int], request: Request) -> None:
        self.block, self.numeric, self.request = block, numeric, request
        self.rows = [block.sheet.rows[index] for index in block.body]
        self.counted = [block.sheet.rows[i] for i in block.body if i not in block.headings]
        width = len(self.rows[0])
        filled = {c for c in range(width) if any(row[c] for row in self.rows)}
        self.used = [c for c in range(width) if c in filled or self.counts_a_group(c)]

    def asked(self, headers: list[str]) -> set[int]:
        names = [self.block.names(column) for column in self.used]
        return {self.used[i] for h in headers for i in find_header(h, names, loosely=False)}

    def header(self, column: int) -> str:
        text = self.block.names(column)[0]
        return self.request.labels.get(text) or text

    def speaks(self, column: int) -> bool:
        """Its header says who is counted: a sex, an age, a year, or everybody."""
        meanings = [describe(text, self.request.labels) for text in self.block.above(column)[-1:]]
        return any(m.known or m.unknown or (m.total and not m.others) for m in meanings)

    def holds_labels(self, column: int) -> bool:
        if column not in self.numeric or not any(row[column] for row in self.counted):
            # Counts that are mostly blank, withheld or mistyped are still counts.
            return not self.counts_a_group(column)
        header = self.header(column)
        if phrase(header).replace(" ", "_") in (*self.request.dimensions, "source"):
            return True
        if named_exactly(header):
            # As the only column of figures, "State" is the count for the whole state.
            counted = column != self.used[-1] or any(map(self.speaks, self.numeric - {column}))
            return counted or named_exactly(header) in ("age", "sex", "year")
        if named(header) in ("age", "sex", "year", "ignored") or is_code_header(header):
            return not self.speaks(column)
        return all(re.fullmatch(r"0[0-9]+", row[column]) for row in self.counted[:3])

    def counts_a_group(self, column: int) -> bool:
        texts = self.block.above(column)[-1:]
        spoken = any(describe(t, self.request.labels).known and not is_derived(t) for t in texts)
        return spoken and column > min(self.numeric, default=column) and not named_exactly(texts[0])

    def figures(self) -> list[int]:
        request, used = self.request, self.used
        labels = self.asked([header for name, header in request.columns if name != request.measure])
        labels |= self.asked([where.header for where in request.filters]) - {used[-1]}
        labels |= {column for column in used if self.holds_labels(column)}
        figures = [column for column in used if column not in labels]
        # Figures to the left of a column of words are codes, and so is a table's first column.
        worded = [
            column
            for column in labels - self.numeric
            if self.block.above(column) and named(self.header(column)) != "ignored"
            if not is_derived(self.header(column))
        ]
        last = max((c for c in worded if figures and c < figures[-1]), default=-1)
        last = max(last, used[0]) if len(figures) > 1 else last
        figures = [column for column in figures if column > last or self.speaks(column)]
        plain = [column for column in figures if is_value_header(self.header(column))]
        if len(plain) == len(self.block.header) == sum(map(self.speaks, figures)) == 1:
            return plain  # a long table, whose other figures are codes
        return figures

    def split(self) -> None:
        block = self.block
        if block.sheet.label_columns is not None:
            block.stubs = [column for column in self.used if column not in self.numeric]
            block.values = sorted(self.numeric)
            return
        figures = self.figures()
        block.values = sorted(self.asked(self.request.headers_for(self.request.measure))) or figures
        start = min(block.values, default=len(self.rows[0]))
        unheaded = [column for column in self.used if column > start and not block.above(column)]
        # Marks between the counts, with no header, are flags.
        block.stubs = [c for c in self.used if c not in (*block.values, *figures, *unheaded)]
        if block.sheet.separator and len(block.header) == 1:
            self.check_no_figures(unheaded)

    def check_no_figures(self, unheaded: list[int]) -> None:
        for column in unheaded:
            for index, row in zip(self.block.body, self.rows, strict=True):
                if is_figure(row[column]):
                    raise self.request.fault(
                        f"'{row[column]}' in column {column_letter(column)} has no header. If a "
                        "figure or name holds the separator, put it in quotation marks.",
                        self.block.sheet.place(index),
                    )


def find_blocks(sheet: Sheet, request: Request) -> list[Block]:
    blocks, numeric = scan_sheet(sheet, request)
    for block in blocks:
        _Columns(block, numeric, request).split()
    return [block for block in blocks if block.values]
