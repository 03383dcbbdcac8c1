"""People who are born, die and move between areas, two censuses of them, and what really happened.

Everybody carries a weight, off which each year takes the expected share of deaths. Areas are alike
in mortality and coverage, so nothing stands between the truth and a right estimate.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

START = 1900
OLDEST = 79


@dataclass(frozen=True)
class World:
    seed: int
    people: int = 4000
    areas: int = 4
    years: int = 10


def death_rate(age: Any) -> Any:
    return 0.09 * np.exp(-1.2 * age) + 0.004 + 0.00012 * np.exp(0.085 * age)


def coverage(age: Any) -> Any:
    """Censuses miss small children and young adults most."""
    return 0.98 - 0.06 * (age < 5) - 0.04 * ((age >= 20) & (age < 30))


def _chance_of_moving(age: Any) -> Any:
    return 0.008 + 0.045 * np.exp(-(((age - 22) / 8) ** 2))


class Simulation:
    """`first` and `last` have a row a person."""

    def __init__(self, world: World) -> None:
        self.world = world
        self.random = np.random.default_rng(world.seed)
        self.pull = self.random.dirichlet(np.full(world.areas, 3.0))
        self.first = self.last = self._founders()
        for _ in range(world.years):
            self._live_one_year()

    def _people(self, age: Any, area: Any, birthplace: Any, weight: Any) -> pd.DataFrame:
        sex = self.random.choice(["male", "female"], len(area))
        columns = {"age": age, "sex": sex, "area": area, "birthplace": birthplace}
        return pd.DataFrame({**columns, "origin": area, "weight": weight})

    def _founders(self) -> pd.DataFrame:
        count, ages = self.world.people, np.arange(OLDEST + 1)
        pyramid = np.exp(-np.cumsum(death_rate(ages)) - 0.01 * ages)
        age = self.random.choice(ages, count, p=pyramid / pyramid.sum())
        birthplace = self.random.integers(self.world.areas, size=count)
        has_moved = self.random.random(count) < np.cumsum(_chance_of_moving(ages))[age] / 3
        area = np.where(has_moved, self._destinations(count), birthplace)
        return self._people(age, area, birthplace, 1.0)

    def _destinations(self, count: int) -> Any:
        return self.random.choice(self.world.areas, count, p=self.pull)

    def _live_one_year(self) -> None:
        people = self.last.copy()
        count = len(people)
        people["weight"] *= np.exp(-death_rate(people.age))
        moves = self.random.random(count) < _chance_of_moving(people.age)
        people["area"] = np.where(moves, self._destinations(count), people.area)
        people["age"] += 1
        is_fertile = (people.sex == "female") & people.age.between(18, 42) & (people.weight > 0)
        mothers = people[is_fertile & (self.random.random(count) < 0.16)]
        homes = mothers.area.to_numpy()
        babies = self._people(0, homes, homes, mothers.weight.to_numpy())
        self.last = pd.concat([people, babies], ignore_index=True)

    def censuses(self, by: list[str], width: int = 5, open_age: int = 75) -> pd.DataFrame:
        """Both censuses, with every cell, in age groups of the given width."""
        counts = []
        for people, later in [(self.first, False), (self.last, True)]:
            found = coverage(people.age)
            counts.append(
                people.assign(year=START + later * self.world.years, persons=people.weight * found)
            )
        table = _tabulate(pd.concat(counts), ["year", *by], ["persons"], width, open_age)
        return _named(table)

    def net_migrants(self, width: int = 5, open_age: int = 75) -> pd.DataFrame:
        """Those alive at the end who are in each area, less those who began there: in all, and as
        many as a census with the common coverage would find."""
        alive = self.last.assign(found=self.last.weight * coverage(self.last.age))
        left = alive.assign(area=alive.origin, weight=-alive.weight, found=-alive.found)
        columns = ["weight", "found"]
        table = _tabulate(
            pd.concat([alive, left]), ["area", "sex", "age"], columns, width, open_age
        )
        return _named(table).rename(columns={"weight": "net"})


def _tabulate(
    people: pd.DataFrame, by: list[str], sums: list[str], width: int, open_age: int
) -> pd.DataFrame:
    edges = list(range(0, open_age, width))
    labels = [f"{age}-{age + width - 1}" if width > 1 else str(age) for age in edges]
    ages = pd.cut(
        people.age, [*edges, open_age, 999], right=False, labels=[*labels, f"{open_age}+"]
    )
    classes = people.assign(age=ages).astype(dict.fromkeys(by, "category"))
    return classes.groupby(by, observed=False)[sums].sum().reset_index()


def _named(table: pd.DataFrame) -> pd.DataFrame:
    places = [column for column in ("area", "birthplace") if column in table]
    return table.assign(**{column: "Area " + table[column].astype(str) for column in places})
