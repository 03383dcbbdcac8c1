"""What the dimensions stage hands on."""

from dataclasses import dataclass, replace

import numpy as np

from intercensal._importer.dimensions.cells import Cells, Field
from intercensal._importer.grouping import Counts, Indexes, Mask, group
from intercensal._importer.request import Request


def wider(kind: str) -> str:
    """The role of the places that `--column` chose, where the cells are for parts of them."""
    return f"wider {kind}"


@dataclass(frozen=True)
class Table:
    """Cells that each have a count (the role `count`) and a value in every dimension."""

    cells: Cells
    dimensions: list[str]
    # For each dimension of places: what a code is called, and what holds a place.
    names: dict[str, dict[str, str]]
    parents: dict[str, dict[str, str]]
    units: frozenset[int] = frozenset({1})

    def __len__(self) -> int:
        return len(self.cells)

    def __getitem__(self, role: str) -> Field:
        return self.cells[role]

    def figures(self) -> Counts:
        counts = self["count"]
        values = (label.value or "" for label in counts.labels)
        return np.array([float(v) if v[-1:].isdigit() else 0.0 for v in values])[counts.codes]

    def censuses(self) -> Indexes:
        return group((self[kind].ids() for kind in self.dimensions if kind == "year"), len(self))

    def slices(self, over: str) -> Indexes:
        """A number for each cell, the same for cells that differ only in the dimension `over`."""
        return group((self[kind].ids() for kind in self.dimensions if kind != over), len(self))

    def with_field(self, role: str, field: Field) -> "Table":
        return replace(self, cells=self.cells.swapped({self[role]: field}))

    def only(self, mask: Mask, reason: str, request: Request) -> "Table":
        return replace(self, cells=self.cells.only(mask, reason, request))
