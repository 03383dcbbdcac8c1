"""What a study already holds, for the imports that must fit its censuses and areas."""

import re
from collections import defaultdict
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from itertools import pairwise

from intercensal._contract import input_tables
from intercensal._importer.labels.words import TOTAL, fold
from intercensal._importer.write.seeds import read_seed


def code_key(text: str) -> str:
    """An area as it is compared: 0500000US01001, 01001 and 1001 are one county."""
    code = re.sub(r"^[0-9]{3}[0-9a-z]{4}us(?=[0-9])", "", fold(text))
    return code.lstrip("0") or code if code.isdigit() else code


@dataclass
class StudySoFar:
    name: str

    def rows(self, table: str, *columns: str) -> set[tuple[str, ...]]:
        """The distinct values of some columns. One that the seed lacks is blank."""
        seed = read_seed(self.name, table) if table in input_tables() else None
        if seed is None:
            return set()
        places = [seed.columns.index(c) if c in seed.columns else None for c in columns]
        return {tuple("" if p is None else row[p].strip() for p in places) for row in seed.rows}

    @cached_property
    def _counted(self) -> set[tuple[str, ...]]:
        return self.rows("population", "year", "area") or self.rows("birthplaces", "year", "area")

    @cached_property
    def years(self) -> list[int]:
        return sorted({int(year) for year, _ in self._counted if year.isdecimal()})

    @property
    def intervals(self) -> list[tuple[int, int]]:
        return list(pairwise(self.years))

    @cached_property
    def dates(self) -> dict[int, date]:
        dates = {}
        for year, text in self.rows("censuses", "year", "date"):
            try:
                dates[int(year)] = date.fromisoformat(text)
            except ValueError:
                continue  # the build names it
        return dates

    @property
    def is_dated(self) -> bool:
        return bool(self.years) and self.dates.keys() >= set(self.years)

    @cached_property
    def areas(self) -> set[str]:
        """Those that the censuses count, without totals."""
        nesting = self.rows("areas", "area", "parent", "remainder")
        parents = {parent for _, parent, _ in nesting} - {area for area, _, rest in nesting if rest}
        return {area for _, area in self._counted if fold(area) != TOTAL} - parents

    @cached_property
    def _index(self) -> dict[str, str]:
        named = [(name, a) for a, name in self.rows("areas", "area", "name") if a in self.areas]
        regions = [(region, region) for (region,) in self.rows("boundaries", "region")]
        index: dict[str, str] = {}
        for pairs in (named, regions, [(area, area) for area in self.areas]):
            meanings = defaultdict(set)
            for text, area in pairs:
                meanings[code_key(text)].add(area)
            index |= {key: min(areas) for key, areas in meanings.items() if key and len(areas) == 1}
        return index

    def find(self, text: str) -> str | None:
        """The area, or region of `boundaries`, that a code or a name means."""
        return text if text in self.areas else self._index.get(code_key(text))

    def setting(self, name: str) -> str:
        settings = {fold(key): value for key, value in self.rows("settings", "setting", "value")}
        return settings.get(name, "")

    def mean_population(self, areas: set[str]) -> float:
        """Roughly how many people live in these areas: subtotals of ages are not looked for."""
        columns = ("year", "area", "subgroup", "sex", "age", "persons")
        people = sum(
            float(persons)
            for _, area, *labels, persons in self.rows("population", *columns)
            if area in areas and TOTAL not in labels and re.fullmatch(r"[0-9]+\.?[0-9]*", persons)
        )
        return people / max(1, len(self.years))
