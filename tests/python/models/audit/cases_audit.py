"""Tables with totals, and typing slips planted in them."""

import csv
from collections import Counter
from itertools import product

from harness import shared_data
from tables import settings, to_csv


def with_totals(header, cells, dimensions, slips):
    """The cells with every total over the given dimensions, each plus its slip if it has one."""
    places = [header.split(",").index(name) for name in dimensions.split()]
    table = Counter()
    for key, persons in cells.items():
        choices = [(value, "total") if i in places else (value,) for i, value in enumerate(key)]
        for row in product(*choices):
            table[row] += persons
    assert set(slips) <= set(table)
    rows = [[*key, persons + slips.get(key, 0)] for key, persons in table.items()]
    return to_csv(f"{header},persons", rows)


def grid(slips, dimensions="area age", **tables):
    cells = {
        (year, area, age): 100 + 10 * i + j
        for year in (1900, 1910)
        for i, area in enumerate("ABC")
        for j, age in enumerate(["0-9", "10-19", "20+"])
    }
    slips = {(1900, *key): slip for key, slip in slips.items()}
    return {"population": with_totals("year,area,age", cells, dimensions, slips), **tables}


# The slips of Sutch et al.'s Tables A-1 and B-1, by the amount that each was out.
US_SLIPS = {
    "population": {
        ("1850", "Maine", "white", "female", "5-9"): -10,
        ("1850", "Tennessee", "free colored", "female", "5-9"): -3,
        ("1850", "South Carolina", "enslaved", "female", "40-49"): 5,
        ("1850", "total", "free colored", "female", "50-59"): -10,
        ("1860", "California", "white", "male", "60-69"): -500,
        ("1860", "Oregon", "white", "male", "70-79"): -9,
        ("1860", "Missouri", "free colored", "female", "30-39"): -90,
        ("1860", "Vermont", "white", "male", "total"): -5,
        ("1860", "Massachusetts", "white", "male", "total"): 1000,
        ("1860", "Massachusetts", "white", "total", "total"): 1000,
    },
    "birthplaces": {
        ("1850", "Maine", "Denmark"): -1,
        ("1860", "Texas", "France"): -500,
        ("1860", "total", "Ohio"): 2,
        ("1860", "Virginia", "South Carolina"): -4,
        ("1860", "Virginia", "Territories"): -6,
    },
}


def us_states_with_slips():
    folder = shared_data() / "studies" / "us_states"
    tables = {name: folder / f"us_states__{name}.csv" for name in ("areas", "boundaries")}
    for name, dimensions in [("population", "area sex age"), ("birthplaces", "area birthplace")]:
        with (folder / f"us_states__{name}.csv").open(encoding="utf-8") as file:
            header, *rows = csv.reader(file)
        cells = {tuple(row[:-1]): int(row[-1]) for row in rows if "total" not in row}
        tables[name] = with_totals(",".join(header[:-1]), cells, dimensions, US_SLIPS[name])
    return tables


AUDITED = {
    "audit_us": us_states_with_slips,
    "audit_cell": grid({("B", "10-19"): 9}),
    "audit_total": grid({("B", "total"): 9}),
    "audit_column": grid({("A", "20+"): 5, ("B", "20+"): 5}),
    "audit_mixed": grid({("A", "total"): 5, ("B", "20+"): 9}),
    "audit_square": grid({("A", "0-9"): 5, ("B", "20+"): 5}),
    "audit_swapped": grid({("A", "0-9"): 1, ("A", "10-19"): -1}),
    "audit_alone": grid({("B", "total"): 9}, "age"),
    "audit_tangle": grid({("A", "0-9"): 1, ("A", "20+"): 2, ("B", "0-9"): 4, ("B", "20+"): 8}),
    "audit_tolerant": grid(
        {("A", "total"): 3, ("B", "total"): -4}, settings=settings(total_tolerance=3)
    ),
    "audit_accepted": grid(
        {("A", "total"): 3},
        corrections="year,area,age,operation,reason\n1900,A,total,accept,So printed\n",
    ),
    "audit_ages": {
        "population": grid({}, "")["population"]
        + "1900,A,0-19,201\n1900,A,10+,204\n1900,A,5+,1\n1900,total,0-4,1\n"
    },
}
