"""What the user asked for, and what the import has to tell them."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from pathlib import Path

from intercensal._contract import Column, input_tables
from intercensal._errors import DataFault, WrongCall
from intercensal._importer.labels.taught import Labels
from intercensal._importer.labels.words import (
    fold,
    listed,
    phrase,
)


@dataclass
class Filter:
    """One `--where`."""

    header: str
    pattern: re.Pattern[str]

    def passing(self, texts: Iterable[str]) -> set[str]:
        """A pattern without anchors that matches whole labels keeps only those: 1 isn't 10."""
        distinct = set(texts)
        anchored = re.search(r"(?<!\[)\^|\$", self.pattern.pattern)
        whole = set() if anchored else {text for text in distinct if self.pattern.fullmatch(text)}
        return whole - {""} or {text for text in distinct if self.pattern.search(text)}


@dataclass
class Request:
    path: Path
    study: str
    table: str = "population"
    sheets: list[str] = field(default_factory=list)
    constants: dict[str, str] = field(default_factory=dict)
    columns: list[tuple[str, str]] = field(default_factory=list)
    labels: Labels = field(default_factory=Labels)
    filters: list[Filter] = field(default_factory=list)
    member: str = ""  # the file that is read from an archive
    weight: str | None = None
    decimal: str | None = None
    encoding: str | None = None
    unit: int | None = None
    parents: bool = False
    partial: bool = False
    whole_measure: str = ""  # --measure
    year_ends: tuple[int, int] | None = None  # month and day
    census_day: date | None = None  # --date
    quiet: set[str] = field(default_factory=set)  # headers that were used before the list was read
    notes: list[str] = field(default_factory=list)

    @cached_property
    def contract(self) -> dict[str, Column]:
        return {column.name: column for column in input_tables()[self.table]}

    @cached_property
    def figures(self) -> list[str]:
        return [c.name for c in self.contract.values() if c.type in ("count", "number", "ratio")]

    @cached_property
    def measure(self) -> str | None:
        """The column of figures, in a table that has exactly one and is broken down by age."""
        figures = self.figures
        return figures[0] if len(figures) == 1 and "age" in self.contract else None

    @cached_property
    def dimensions(self) -> list[str]:
        return [name for name in self.contract if name not in (self.measure, "source")]

    @cached_property
    def places(self) -> list[str]:
        """The dimensions whose values are names, the subgroup among them."""
        return [name for name in self.dimensions if self.contract[name].type == "name"]

    def requires(self, name: str) -> bool:
        return name in self.contract and not self.contract[name].optional

    def headers_for(self, dimension: str | None) -> list[str]:
        return [header for name, header in self.columns if name == dimension]

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)

    def fault(self, text: str, place: str = "") -> DataFault:
        return DataFault(f"{self.path.name}{', ' if place else ''}{place}: {text}")

    def no_header(self, option: str, header: str, known: Iterable[str]) -> WrongCall:
        return WrongCall(
            f"{self.path.name}: {option} names '{header}', which is not one header of the file. "
            f"It has {listed(filter(None, known), 30)}."
        )


def find_header(wanted: str, names: Sequence[Sequence[str]], loosely: bool = True) -> list[int]:
    """Which of several things, each with its names, a header in an option means."""
    tests = [lambda name: name == wanted, lambda name: fold(name) == fold(wanted)]
    for test in tests:
        if found := [i for i, aliases in enumerate(names) if any(map(test, aliases))]:
            return found
    start = phrase(wanted) + " "
    found = [
        i for i, own in enumerate(names) if any(f"{phrase(n)} ".startswith(start) for n in own)
    ]
    return found if loosely and len(found) == 1 and start.strip() else []


@dataclass
class Seed:
    """Rows for one table of a study, as text."""

    columns: list[str]
    rows: list[tuple[str, ...]]
    # For the `areas` table: area -> {"name": ..., "parent": ...}
    areas: dict[str, dict[str, str]] = field(default_factory=dict)
    # Rows for other tables. They replace those that have the same value in their first column.
    others: dict[str, "Seed"] = field(default_factory=dict)
    # From the study's rows to the joined ones, and how many it kept, by the reader's own rule.
    joined: Callable[["Seed"], tuple["Seed", int]] | None = None
