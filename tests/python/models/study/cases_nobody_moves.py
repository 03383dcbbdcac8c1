"""Seeded worlds in which nobody moves, counted on changing lines, on any day, with cells missing.

A province is made of parcels, which each census groups into areas anew. Births grow at the
province's own steady pace, so cohorts that are aged wrongly show migration. Nobody dies.
"""

import os
import random
from collections import Counter
from datetime import date, timedelta
from itertools import pairwise, product

from tables import settings, to_csv

SEEDS = range(int(os.environ.get("INTERCENSAL_WORLDS", 8)))
TRENDS = {"N": 0.004, "S": -0.004, "W": 0.0}
AGES = range(0, 60, 5)


def census_days(chance):
    """Some intervals are whole, and the others are at least a month from it."""
    days = [date(1950, 1, 1) + timedelta(chance.randrange(365))]
    for _ in range(chance.randint(2, 3)):
        last = days[-1]
        whole = last.replace(year=last.year + chance.randint(4, 12), day=min(last.day, 28))
        days.append(whole + timedelta(chance.choice([0, chance.randint(30, 330)])))
    return days


def crosswalk(chance, parcels, lines, year, to_year):
    """As an office prints it: rounded, with a zero and an area of elsewhere."""
    sizes, shared = Counter(), Counter()
    for parcel, size in parcels.items():
        sizes[lines[year][parcel]] += size
        shared[lines[year][parcel], lines[to_year][parcel]] += size
    rows = [(area, region, round(size / sizes[area], 5)) for (area, region), size in shared.items()]
    rows += [(chance.choice(list(sizes)), "Nowhere", 0), ("Elsewhere", "Beyond", 1)]
    return [(year, *row, to_year) for row in rows]


def cells(chance, day, area, size, is_regrouped):
    """The minority doesn't live in W. A census may print the majority as two classes."""
    time = day.year + (day.timetuple().tm_yday - 1) / 365.25
    classes = {"old": 0.6, "young": 0.4} if is_regrouped else {"majority": 1}
    if area[0] != "W":
        classes["minority"] = 0.2
    for (subgroup, share), sex, age in product(classes.items(), ("male", "female"), AGES):
        persons = size * share * (1 + TRENDS[area[0]] * (time - age - 2.5 - 1950))
        printed = "unknown" if chance.random() < 0.002 else round(persons, 4)
        yield day.year, area, subgroup, sex, f"{age}-{age + 4}", printed


def world(seed):
    """A study's tables, and the areas that each interval should have."""
    chance = random.Random(seed)
    days = census_days(chance)
    years = [day.year for day in days]
    missed, regrouped = chance.choice(years), chance.choice(years)
    parcels = {(province, n): chance.randint(50, 500) for province in TRENDS for n in range(4)}
    # Codes are drawn from few, so that they persist with other meanings.
    lines = {year: {p: f"{p[0]}{chance.randrange(3)}" for p in parcels} for year in years}

    counts, boundaries, areas = [], [], {}
    for day in days:
        sizes = Counter() if day.year == missed else Counter({"N island": 70})
        for parcel, size in parcels.items():
            sizes[lines[day.year][parcel]] += size
        for area, size in sizes.items():
            counts += cells(chance, day, area, size, day.year == regrouped)
    for pair in pairwise(years):
        year, to_year = chance.sample(pair, 2)
        boundaries += crosswalk(chance, parcels, lines, year, to_year)
        areas[pair[0]] = set(lines[to_year].values())
        if missed in pair:
            boundaries.append((sum(pair) - missed, "N island", "excluded", 1, missed))
        else:
            areas[pair[0]].add("N island")

    shares = [(regrouped, subgroup, "majority", 1) for subgroup in ("old", "young")]
    return {
        "population": to_csv("year,area,subgroup,sex,age,persons", counts),
        "boundaries": to_csv("year,area,region,weight,to_year", boundaries),
        "censuses": to_csv("year,date", zip(years, days, strict=True)),
        "subgroup_shares": to_csv("year,subgroup,to_subgroup,weight", shares),
        "settings": settings(absent_cells="zero"),
    }, areas


STUDIES = {f"nobody_moves_{seed}": world(seed)[0] for seed in SEEDS}
