"""The figures of Sutch et al. (1970) that need nothing but census and supplied ratios."""

from pytest import approx
from tables import by

TABLE_1 = {
    "0.75": (1914, 6.9),
    "0.76": (2328, 8.3),
    "0.77": (2735, 9.6),
    "0.78": (3138, 10.9),
    "0.79": (3534, 12.1),
    "0.80": (3925, 13.3),
    "0.81": (4312, 14.4),
}
# By age in 1860: white, free colored and enslaved, each male then female.
TABLE_2 = {
    10: [1.017, 1.008, 1.004, 0.982, 1.037, 0.967],
    15: [0.952, 1.021, 0.859, 0.958, 0.921, 0.952],
    20: [0.904, 0.916, 0.843, 0.935, 0.893, 0.867],
    30: [0.779, 0.809, 0.811, 0.783, 0.754, 0.780],
    40: [0.804, 0.855, 0.819, 0.801, 0.803, 0.779],
    50: [0.792, 0.822, 0.733, 0.743, 0.731, 0.685],
    60: [0.768, 0.794, 0.653, 0.671, 0.708, 0.714],
    70: [0.580, 0.607, 0.479, 0.521, 0.405, 0.430],
    80: [0.292, 0.323, 0.331, 0.409, 0.342, 0.384],
}
CLASSES = [
    (race, sex) for race in ["white", "free colored", "enslaved"] for sex in ["male", "female"]
]


def test_table_1(warehouse):
    rows = warehouse.rows("from net_migration where study = 'basic_table_1'")
    assert by(rows, "area", "net_migration") == approx(
        {ratio: -out for ratio, (out, _) in TABLE_1.items()}, abs=1
    )
    assert by(rows, "area", "rate_of_expected") == approx(
        {ratio: -rate / 100 for ratio, (_, rate) in TABLE_1.items()}, abs=0.0005
    )


def test_all_54_ratios_of_table_2(warehouse, shared):
    rows = warehouse.rows(
        """select subgroup, sex, least(age_from, 80) as age_from,
            sum(expected_survivors) / sum(population_start) as ratio
        from net_migration where study = 'us_states' and age_from >= 10 group by all"""
    )
    printed = {
        (*group, age): ratio
        for age, ratios in TABLE_2.items()
        for group, ratio in zip(CLASSES, ratios, strict=True)
    }
    assert by(rows, "subgroup sex age_from", "ratio") == approx(printed, abs=0.006)
