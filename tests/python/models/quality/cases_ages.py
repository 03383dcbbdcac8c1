"""Studies for the indices of age quality, the smoothers and `cohort_width`."""

import csv
from functools import partial

from harness import shared_data
from tables import joined, population, settings, to_csv

SMOOTHERS = ["carrier_farrag", "karup_king_newton", "arriaga", "united_nations", "strong"]


def groups(width, open_age, first=0):
    ages = range(first, open_age, width)
    labels = [str(age) if width == 1 else f"{age}-{age + width - 1}" for age in ages]
    return " ".join([*labels, f"{open_age}+"])


def reference(name):
    with (shared_data() / "data/age_quality" / name).open(encoding="utf-8") as lines:
        return list(csv.DictReader(lines))


def example(dataset):
    """{sex: counts} of one of the published examples."""
    counts = {}
    for row in reference("reference_inputs.csv"):
        if row["dataset"] == dataset:
            counts.setdefault(row["sex"].replace("both", ""), []).append(int(row["persons"]))
    return counts


def one_census(ages, by_sex):
    counts = {(2000, "A", sex): cells for sex, cells in by_sex.items()}
    return {"population": population(ages, counts, "year,area,sex")}


def published_census(dataset, ages):
    return one_census(ages, example(dataset))


def india():
    rows = [list(row.values()) for row in reference("india_2011_states.csv")]
    table = to_csv("year,area,sex,age,persons", rows)
    return {"population": table.replace("Age not stated", "unknown")}


def twice(ages, cells, years=(2000, 2010), **chosen):
    """The same ages at two censuses, in an area A and in a B of twice the size."""
    counts = {
        (year, area): [size * persons for persons in cells]
        for year in years
        for area, size in (("A", 1), ("B", 2))
    }
    return {"population": population(ages, counts), "settings": settings(**chosen)}


def published_smoothing(smoother):
    return twice(groups(5, 80), example("pas_agesmth")["male"], smoothing=smoother)


# Decades of 2560, 1600, 1280 and 160, all of them in their younger halves.
STEPS = [2560, 0, 1600, 0, 1280, 0, 160, 0, 70]
# Ages ending in 0 or 5 hold three times as many as the others.
COMB = [300 if age % 5 == 0 else 100 for age in range(100)]
# Falls by 10 a year from 1,005, heaped within each decade on its first year.
SLOPE = [1005 - 10 * age for age in range(100)]
HEAPED = [n + (18 if age % 10 == 0 else -2) * 2 for age, n in enumerate(SLOPE)]


def hidden_step():
    tables = twice(groups(5, 40), STEPS, smoothing="karup_king_newton")
    hidden = tables["population"].replace("2010,A,30-34,160", "2010,A,30-34,unknown")
    return {**tables, "population": hidden}


def awkward():
    """Single ages, two open groups, unknown ages, and subgroups that are empty, late or lumpy."""
    tables = []
    for year, open_age in ((2000, 75), (2007, 95)):
        closed = HEAPED[:open_age]
        lumpy = [400 * (20 <= age < 25) + 1 for age in range(open_age)]
        series = {"sloping": [*closed, 500], "empty": [0] * (open_age + 1), "lumpy": [*lumpy, 0]}
        counts = {(year, "A", name): [*cells, sum(cells) / 10] for name, cells in series.items()}
        late = {(year, "B", name): cells[12:] for name, cells in series.items()}
        tables += [
            population(groups(1, open_age) + " unknown", counts, "year,area,subgroup"),
            population(groups(1, open_age, 12), late, "year,area,subgroup"),
        ]
    return {"population": joined(*tables), "settings": settings(smoothing="arriaga")}


def widened(ages, years, width, **chosen):
    cells = [100] * len(ages.split())
    return twice(ages, cells, (2000, 2000 + years), cohort_width=width, **chosen)


# study: (tables, its cohorts)
WIDTHS = {
    "singles": (widened(groups(1, 30), 12, 5), "0-4 5-11 12-19 20-24 25-29 30+"),
    "fives": (widened(groups(5, 45), 10, 10), "0-9 10-19 20-29 30-44 45+"),
    "interpolated": (widened(groups(5, 40), 11, 10), "0-9 10-19 20-29 30-39 40+"),
    "off_round": (widened(groups(5, 45), 5, 7), "0-4 5-14 15-24 25-34 35-44 45+"),
    "open_age": (widened(groups(1, 60), 10, 10, open_age=33), "0-9 10-19 20-32 33+"),
    "wider_than_all": (widened(groups(5, 40), 5, 500), "0-4 5-39 40+"),
    "narrower_than_all": (widened(groups(10, 30), 10, 5), "0-9 10-19 20-29 30+"),
    "late_start": (widened(groups(5, 50, 15), 10, 15), "15-24 25-49 50+"),
}

STUDIES = {
    "ages_singage": partial(published_census, "pas_singage", " ".join(map(str, range(100)))),
    "ages_philippines": partial(published_census, "philippines_1990", groups(1, 99)),
    "ages_agesex": partial(published_census, "pas_agesex", groups(5, 75)),
    "ages_india": india,
    "ages_comb": one_census(groups(1, 99), {"male": COMB, "female": [100] * 100}),
    "ages_short": one_census(groups(1, 65), {"": COMB[:66]}),
    "ages_hidden_cell": one_census(groups(1, 99), {"male": [*COMB[:70], "unknown", *COMB[71:]]}),
    "ages_steps_hidden": hidden_step(),
    "ages_bump": one_census(
        groups(5, 75), {"male": [100] * 6 + [125] + [100] * 9, "female": [100] * 16}
    ),
    "ages_gap": one_census(groups(5, 75), {"male": [9] * 16, "female": [9] * 14 + [0, 9]}),
    "ages_awkward": awkward(),
    **{f"ages_pas_{name}": partial(published_smoothing, name) for name in SMOOTHERS},
    **{f"ages_steps_{name}": twice(groups(5, 40), STEPS, smoothing=name) for name in SMOOTHERS},
    **{f"ages_width_{name}": tables for name, (tables, _) in WIDTHS.items()},
}

BROKEN = {
    "ages_too_broad": twice("0-4 5-9 10-14 15-19 20-29 30-39 40+", [9] * 7, smoothing="strong"),
}
