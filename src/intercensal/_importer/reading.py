"""What the guessing stages claim of a file: all that `verify` is told about how they read it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from intercensal._importer.grouping import Indexes, firsts
from intercensal._importer.read.sheet import Sheet
from intercensal._importer.request import Seed


class Places(NamedTuple):
    """Some cells of the file, by index."""

    sheet: Indexes
    row: Indexes
    column: Indexes


class Rectangle(NamedTuple):
    """A part of a sheet. No rows, or no columns, stands for all of them."""

    sheet: int
    rows: Sequence[int] = ()
    columns: Sequence[int] = ()


@dataclass(frozen=True)
class LeftOut:
    reason: str  # a sentence for the user
    where: Places | Rectangle
    asked: bool = False  # by an option
    empty: bool = False  # it has no figures


@dataclass(frozen=True)
class Extent:
    """Where one table was found."""

    sheet: int
    header: Sequence[int]
    body: Sequence[int]
    labels: Sequence[int]
    counts: Sequence[int]


@dataclass(frozen=True)
class Reading:
    seed: Seed
    sheets: list[Sheet]
    tables: list[Extent]
    used: Places
    rows: Indexes  # of the seed: where each used cell went
    left_out: list[LeftOut]
    units: frozenset[int] = frozenset({1})  # what the printed figures were multiplied by
    # The header over the subgroups, if no word or option said that they are subgroups.
    guessed: str = ""
    # The columns of the seed of which an option kept only some values.
    narrowed: frozenset[str] = frozenset()

    @cached_property
    def dropped(self) -> bool:
        """Whether the importer left out figures from a table of its own accord."""
        return any(isinstance(p.where, Places) and not (p.asked or p.empty) for p in self.left_out)

    @cached_property
    def order(self) -> Indexes:
        """Where each row of the seed stands in the file."""
        return firsts(self.rows)


@dataclass(frozen=True)
class Study:
    """What the study holds before the import. Names are folded."""

    parents: dict[str, str] = field(default_factory=dict)
    references: frozenset[str] = frozenset()
    remainders: frozenset[str] = frozenset()  # parents that are counted, less their printed parts
    # The table as it would be with these rows joined to it.
    joined: Callable[[Seed], Seed] = lambda seed: seed

    @property
    def explained(self) -> set[str]:
        return {*self.parents.values(), *self.references}
