"""The Coale-Demeny tables in plain Python, as a second implementation beside the SQL."""

import csv
import math
from functools import cache
from itertools import pairwise

from harness import ROOT

AGES = [0, 1, *range(5, 85, 5)]


@cache
def _constants():
    with (ROOT / "reference" / "coale_demeny.csv").open(encoding="utf-8") as file:
        return {
            (row["family"], row["sex"], row["parameter"], int(row["age"] or row["level"])): float(
                row["value"]
            )
            for row in csv.DictReader(file)
        }


def life_table(family, sex, level):
    """L(x) and d(x) for one birth, by the first age of each group."""

    def constant(parameter, at):
        return _constants()[family, sex, parameter, at]

    index, alive, lived, deaths = constant("e10_index", level), 1.0, {}, {}
    for age, next_age in pairwise(AGES):
        line = constant("linear_intercept", age) + constant("linear_slope", age) * index
        curve = 10 ** (constant("log_intercept", age) + constant("log_slope", age) * index - 4)
        steeper = math.log(10) * constant("log_slope", age) * curve < constant("linear_slope", age)
        dying = (line + curve) / 2 if line > curve else line if steeper else curve
        if age == 0:
            infants = dying
        if age >= 5:
            k = constant("k_fixed", age)
        elif infants >= 0.1:
            k = constant("k_high_q0", age)
        else:
            k = constant("k_intercept", age) + constant("k_slope", age) * infants
        lived[age] = k * alive + (next_age - age - k) * alive * (1 - dying)
        deaths[age] = alive * dying
        alive *= 1 - dying
    lived[80], deaths[80] = alive * (3.725 + 6.25 * alive), alive
    return lived, deaths


def years_lived(family, sex, level):
    return life_table(family, sex, level)[0]


def five_year_groups(family, sex, level):
    lived = years_lived(family, sex, level)
    lived[0] += lived.pop(1)
    return lived
