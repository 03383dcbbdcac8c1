"""Made-up people whose moves are known, and the censuses that would count them."""

import itertools
import random
from collections import Counter

from tables import to_csv

STATES = {"Ash": "North", "Birch": "North", "Cedar": "South", "Dale": "South"}
# Age at the second census, and the groups of the first census that make up the cohort.
COHORTS = {"0-9": [], "10-19": ["0-9"], "20+": ["10-19", "20+"]}
SURVIVAL = {"Ash": 0.9, "Birch": 0.8, "Cedar": 0.7, "Dale": 0.95}


def lives():
    """Survivors by birthplace, both residences and cohort. Children start where born."""
    draw = random.Random(1968)
    return {
        (born, origin, area, cohort): draw.randint(5, 90) * (20 if born == origin == area else 1)
        for born, origin, area, cohort in itertools.product(STATES, STATES, STATES, COHORTS)
        if COHORTS[cohort] or origin == born
    }


def censuses():
    """Persons by year, area, birthplace and age. Mortality depends on birthplace alone."""
    counts = Counter()
    for (born, origin, area, cohort), survivors in lives().items():
        counts[2010, area, born, cohort] += survivors
        for age in COHORTS[cohort]:
            counts[2000, origin, born, age] += survivors / SURVIVAL[born] / len(COHORTS[cohort])
    return counts


def true_streams():
    """Arrivals less departures by birthplace, area and cohort."""
    net = Counter()
    for (born, origin, area, cohort), survivors in lives().items():
        net[born, area, cohort] += survivors
        net[born, origin, cohort] -= survivors
    return net


def birthplaces(relabel=lambda area, born: [(area, born)]):
    """The censuses as a seed, each cell added to the areas and birthplaces that `relabel` gives."""
    counts = Counter()
    for (year, area, born, age), persons in censuses().items():
        for labels in relabel(area, born):
            counts[(year, *labels, age)] += persons
    return to_csv("year,area,birthplace,age,persons", ((*key, n) for key, n in counts.items()))


def residents(scale):
    counts = Counter()
    for (year, area, _, age), persons in censuses().items():
        counts[year, area, age] += persons * scale
    return [(*key, persons) for key, persons in counts.items()]
