"""Kendall's tau in SQL, against its definition."""

import random
from collections import defaultdict
from itertools import combinations
from math import sqrt

import duckdb
import jinja2
import pytest
from harness import ROOT
from pytest import approx


def tau_b(points):
    signs = [((x > u) - (x < u), (y > v) - (y < v)) for (x, y), (u, v) in combinations(points, 2)]
    scale = sqrt(sum(a * a for a, _ in signs) * sum(b * b for _, b in signs))
    return sum(a * b for a, b in signs) / scale if scale else None


@pytest.mark.parametrize("values", [1, 3, 10**6])
def test_the_macro_agrees_with_a_count_of_all_pairs(values):
    draw = random.Random(values)
    groups = {
        size: [(draw.randrange(values), draw.randrange(values)) for _ in range(size)]
        for size in [1, 2, 3, 4, 5, 8, 9, 16, 17, 130]
    }
    template = jinja2.Template((ROOT / "macros/demography/kendall_tau.sql").read_text())
    macros = template.make_module({"intercensal": template.module})
    with duckdb.connect() as connection:
        connection.execute("create table points (size integer, x integer, y integer)")
        connection.executemany(
            "insert into points values (?, ?, ?)",
            [(size, *point) for size, points in groups.items() for point in points],
        )
        rows = connection.execute(macros.kendall_tau("points", ["size"], "x", "y")).fetchall()
    assert {size: tau for size, _, tau in rows} == approx(
        {size: tau_b(points) for size, points in groups.items()}
    )


def test_methods_are_ranked_by_cohort_and_over_all_ages(warehouse):
    balances = defaultdict(lambda: defaultdict(lambda: [0, 0]))
    for side, method in enumerate(["census_ratio", "residence_ratio"]):
        for row in warehouse.rows(
            "select * from net_migration_by_method where study = 'ek_matrix' and method = ?", method
        ):
            for age in [row["age"], "all"]:
                balances[age][row["area"]][side] += row["net_migration"]
    rows = warehouse.rows(
        "select * from method_correlations where study = 'ek_matrix' and measure = 'net_migration' "
        "and method = 'census_ratio' and other_method = 'residence_ratio'"
    )
    assert {row["age"]: row["kendall_tau"] for row in rows} == approx(
        {age: tau_b(list(areas.values())) for age, areas in balances.items()}
    )
