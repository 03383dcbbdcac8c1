"""What the layout stage finds: the tables of a file, and what lies outside them."""

from collections.abc import Sequence
from dataclasses import dataclass

from intercensal._importer.read.sheet import Sheet, column_letter


@dataclass(frozen=True, eq=False)
class Block:
    """One table. All numbers are indexes into the sheet, whose rows are of one length."""

    sheet: Sheet
    number: int  # of the sheet, among those that were read
    captions: list[list[str]]
    header: list[int]
    body: list[int]  # rows of counts, and headings between them
    headings: frozenset[int]
    stubs: Sequence[int] = ()  # the columns of labels
    values: Sequence[int] = ()  # the columns of counts

    def above(self, column: int) -> list[str]:
        return [text for row in self.header if (text := self.sheet.rows[row][column])]

    def names(self, column: int) -> list[str]:
        """What an option may call the column, its own header first."""
        texts = self.above(column)
        joined = [" ".join(dict.fromkeys(texts))] if len(texts) > 1 else []
        return [*texts[-1:], *joined, *texts[:-1], f"column {column_letter(column)}"]

    @property
    def columns(self) -> list[int]:
        return [*self.stubs, *self.values]


@dataclass(frozen=True)
class Skipped:
    """A part of a sheet that isn't read. No rows, or no columns, stands for all of them."""

    reason: str  # a sentence for the user
    sheet: int
    rows: Sequence[int] = ()
    columns: Sequence[int] = ()
    asked: bool = False  # by an option


@dataclass(frozen=True)
class Layout:
    blocks: list[Block]
    skipped: list[Skipped]
