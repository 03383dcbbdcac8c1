"""The counts of a labelled table, each with a label in every field."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from intercensal._importer.labels.words import listed
from intercensal._importer.layout.blocks import Block
from intercensal._importer.read.files import column_letter

Indexes = NDArray[np.intp]
Mask = NDArray[np.bool_]


class Label(NamedTuple):
    printed: str
    value: str | None  # None: unreadable, which matters only if the cell is kept
    # Cells that come to the same place are added up if this differs, and are a fault if not.
    origin: str = ""


@dataclass(eq=False)
class Field:
    """One way in which cells are labelled: a column of labels, a header row, the sheets."""

    names: list[str]
    kind: str  # a column of the seed, `ignored`, or "" while that is open
    labels: list[Label]
    codes: Indexes  # each cell's label
    chosen: bool = False  # by --column
    across: bool = False
    from_title: bool = False
    narrowed: bool = False  # --where or `skip` took labels away
    settled: bool = False  # its values were read from joined labels, and stand
    guessed: bool = False  # no header or label says that it is of this kind

    @classmethod
    def of(cls, names: list[str], kind: str, labels: Sequence[Label], places: Indexes) -> "Field":
        """From a label for each row or column, and each cell's row or column."""
        distinct: dict[Label, int] = {}
        codes = [distinct.setdefault(label, len(distinct)) for label in labels]
        return cls(names, kind, list(distinct), np.array(codes, dtype=np.intp)[places])

    @property
    def name(self) -> str:
        return self.names[0]

    def __str__(self) -> str:
        return f"'{self.name}' ({listed((label.printed for label in self.present()), 3)})"

    def present(self) -> list[Label]:
        return [self.labels[code] for code in np.flatnonzero(np.bincount(self.codes))]

    def values(self) -> list[str]:
        """The distinct values, in the order of the file."""
        return list(dict.fromkeys(label.value or "" for label in self.present()))

    def where(self, test: Callable[[Label], object]) -> Mask:
        return np.array([bool(test(label)) for label in self.labels])[self.codes]

    def holds(self, *values: str) -> Mask:
        return self.where(lambda label: label.value in values)

    def ids(self, origins: bool = False) -> Indexes:
        """A number for each cell, the same where the value is."""
        numbers: dict[tuple[str, str], int] = {}
        keys = (
            (
                (label.printed if label.value is None else label.value).casefold(),
                label.origin * origins,
            )
            for label in self.labels
        )
        ids = [numbers.setdefault(key, len(numbers)) for key in keys]
        return np.array(ids, dtype=np.intp)[self.codes]

    def rename(self, renamed: dict[str | None, str], among: Mask | None = None) -> None:
        changed = [
            label._replace(value=renamed.get(label.value, label.value)) for label in self.labels
        ]
        if among is None:
            self.labels = changed
        else:
            self.codes = self.codes + among * len(self.labels)
            self.labels = self.labels + changed

    def at(self, cell: int) -> Label:
        return self.labels[self.codes[cell]]


def group(columns: Iterable[Indexes], size: int) -> Indexes:
    """Numbers from 0 for the distinct combinations of several columns of numbers."""
    combined = np.zeros(size, dtype=np.intp)
    for ids in columns:
        if int(combined.max()) * int(ids.max()) > 2**60:
            combined = np.unique(combined, return_inverse=True)[1]
        combined = combined * (ids.max() + 1) + ids
    if combined.max() < 4 * size:  # few enough to number without sorting
        return (np.cumsum(np.bincount(combined) > 0) - 1)[combined]
    return np.unique(combined, return_inverse=True)[1]


def distinct(*fields: Field) -> int:
    if not fields:
        return 1
    return int(group((field.ids() for field in fields), len(fields[0].codes)).max()) + 1


def determines(first: Field, second: Field) -> bool:
    return distinct(first, second) == distinct(first)


def combine(fields: list[Field], kind: str, label: Callable[[list[Label]], Label]) -> Field:
    """One field in place of several."""
    codes = group((field.codes for field in fields), len(fields[0].codes))
    firsts = np.unique(codes, return_index=True)[1]
    order = np.argsort(firsts)
    labels = [label([field.at(cell) for field in fields]) for cell in firsts[order]]
    narrowed = any(field.narrowed for field in fields)
    return Field(fields[0].names, kind, labels, np.argsort(order)[codes], narrowed=narrowed)


@dataclass
class Cells:
    blocks: list[Block]
    block: Indexes  # of each cell: its block, and its row and column on the sheet
    row: Indexes
    column: Indexes
    texts: NDArray[np.object_]
    fields: list[Field] = field(default_factory=list)

    def __len__(self) -> int:
        return len(self.texts)

    def keep(self, mask: Mask) -> None:
        self.block, self.row, self.column = self.block[mask], self.row[mask], self.column[mask]
        self.texts = self.texts[mask]
        for each in self.fields:
            each.codes = each.codes[mask]

    def of_kind(self, kind: str) -> list[Field]:
        return [each for each in self.fields if each.kind == kind]

    def line(self, cell: int) -> str:
        return self.blocks[self.block[cell]].sheet.place(int(self.row[cell]))

    def place(self, cell: int) -> str:
        return f"{self.line(cell)}, column {column_letter(int(self.column[cell]))}"
