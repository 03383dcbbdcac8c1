"""A nation projected year by year, without chance, so that its moves are known exactly.

It shares no formula with the product: deaths follow a curve that isn't the one that the product
fits, and moves one that isn't its standard schedule.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

START = 2000
AGES = np.arange(111)
SEXES = ["female", "male"]
AREAS = ["Capital", "Coast", "Hills", "Plain"]
SIZES = np.array([4, 3, 1, 2]) / 10
# Each area's net gain from the others, as a share of the nation's movers.
PULL = np.array([1.0, 0.3, -0.6, -0.7])


def _by_area(values):
    return np.array(values, dtype=float)[:, None, None]


@dataclass(frozen=True)
class Nation:
    years: int = 10
    people: float = 2_000_000
    # Net immigration, as a multiple of the moves between areas.
    openness: float = 1.0
    mortality: tuple = (1, 1, 1, 1)
    is_historical: bool = False
    miscounts: bool = False

    @cached_property
    def hazards(self):
        """By sex and single age, before the areas' factors."""
        if self.is_historical:
            rates = 0.14 * np.exp(-1.1 * AGES) + 0.006 + 0.0002 * np.exp(0.082 * AGES)
        else:
            rates = 0.005 * (AGES == 0) + 0.0003 + 0.00003 * np.exp(0.094 * AGES)
        return np.array([0.85 * rates, 1.15 * rates])

    @cached_property
    def history(self):
        """Arrays by area, sex and age at the second census."""
        growth = 0.012 if self.is_historical else 0.003
        pyramid = np.exp(-np.cumsum(self.hazards, 1) + self.hazards / 2 - growth * AGES)
        per_birth = self.people / pyramid.sum()
        first = people = _by_area(SIZES) * pyramid * per_birth
        # Who is x at the end of a year lived its first half at x - 1, if born by then.
        halves = (self.hazards + np.pad(self.hazards, ((0, 0), (1, 0)))[:, :-1]) / 2
        halves[:, 0], halves[:, 1] = (
            0.8 * self.hazards[:, 0],
            halves[:, 1] - 0.3 * self.hazards[:, 0],
        )
        half_year = np.exp(-halves * _by_area(self.mortality) / 2)
        mobility = 0.002 * np.exp(-AGES / 12) + 0.005 * np.exp(-(((AGES - 26) / 9) ** 2)) + 0.0002
        moved, births, died = np.zeros_like(first), [], 0
        for _ in range(self.years):
            babies = people[:, :1, 20:40].sum(2, keepdims=True) / pyramid[0, 20:40].sum()
            babies = np.exp(growth) * babies * np.array([[200 / 205], [210 / 205]])
            before = np.concatenate([babies, people[..., :-1]], 2)
            moves = before.sum(0) * mobility * _by_area(PULL + self.openness * SIZES)
            died = died + (before + moves - (before * half_year + moves) * half_year).sum(2)
            people = (before * half_year + moves) * half_year
            moved = np.pad(moved, ((0, 0), (0, 0), (1, 0)))[..., :-1] + moves
            births.append(babies.sum(2))
        return {"first": first, "last": people, "moved": moved, "births": births, "deaths": died}

    def _counted(self, people):
        """A poor census misses children and young adults, heaps ages, and adds years to the old."""
        if not self.miscounts:
            return people
        people = people * (1 - 0.12 * (AGES < 5) - 0.05 * ((AGES >= 20) & (AGES < 30)))
        reported = np.where(AGES >= 20, np.round(AGES / 10) * 10, AGES) + 10 * (AGES >= 65)
        misreported = np.eye(len(AGES))[np.minimum(reported, 110).astype(int)]
        return 0.8 * people + 0.2 * people @ misreported

    def population(self, width=5, open_age=85):
        years = [(START, "first"), (START + self.years, "last")]
        return pd.concat(
            _table(self._counted(self.history[name]), "persons", width, open_age).assign(year=year)
            for year, name in years
        )

    def truth(self, width=5, open_age=85):
        return _table(self.history["moved"], "net_migration", width, open_age)

    @property
    def total(self):
        return self.history["moved"].sum()

    @property
    def period(self):
        return {"start_year": START, "end_year": START + self.years}

    def rates(self, factor=1):
        """Death rates in an abridged life table's groups, weighted as its survivors are."""
        hazards = factor * self.hazards
        alive = np.exp(-np.cumsum(hazards, 1) + hazards / 2)
        edges = [0, 1, *range(5, 101, 5)]
        rates = np.add.reduceat(hazards * alive, edges, 1) / np.add.reduceat(alive, edges, 1)
        rows = pd.MultiIndex.from_product([SEXES, _labels(edges)], names=["sex", "age"])
        return pd.DataFrame(
            {"deaths_per_1000": 1000 * rates.ravel(), **self.period}, rows
        ).reset_index()

    def area_rates(self):
        own = zip(AREAS, self.mortality, strict=True)
        return pd.concat(self.rates(factor).assign(area=area) for area, factor in own)

    def deaths(self):
        return pd.DataFrame({"area": AREAS, "deaths": self.history["deaths"].sum(1), **self.period})

    def births(self):
        return pd.concat(
            pd.DataFrame({"area": AREAS, "births": babies.sum(1)}).assign(
                start_year=START + year, end_year=START + year + 1
            )
            for year, babies in enumerate(self.history["births"])
        )


def _labels(edges):
    closed = [
        f"{a}-{b - 1}" if b > a + 1 else str(a) for a, b in zip(edges, edges[1:], strict=False)
    ]
    return [*closed, f"{edges[-1]}+"]


def _table(values, name, width, open_age):
    edges = list(range(0, open_age + 1, width))
    rows = pd.MultiIndex.from_product([AREAS, SEXES, _labels(edges)], names=["area", "sex", "age"])
    return pd.DataFrame({name: np.add.reduceat(values, edges, 2).ravel()}, rows).reset_index()
