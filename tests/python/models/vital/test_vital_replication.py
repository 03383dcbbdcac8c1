"""The three papers' printed figures, against limits set here and not in the seeds."""

import pytest
from pytest import approx
from tables import by


def figures(warehouse, study, measure, condition="true"):
    sql = f"select * from replication where study = ? and measure = ? and {condition}"
    return warehouse.rows(sql, study, measure)


@pytest.mark.parametrize(
    ("study", "expected"),
    [
        ("franklin_county", {"match": 55, "explained": 3}),
        ("rural_england", {"match": 19, "explained": 1}),
        ("central_norfolk", {"match": 110, "explained": 5}),
        ("eastern_virginia", {"match": 144, "explained": 29, "unconfirmed": 8, "unexplained": 2}),
    ],
)
def test_the_ledger(warehouse, study, expected):
    sql = "select status, count(*) as n from replication where study = ? group by 1"
    assert by(warehouse.rows(sql, study), "status", "n") == expected


@pytest.mark.parametrize(
    ("study", "measure", "condition", "limit", "within", "printed"),
    [
        ("franklin_county", "net_forward", "age != 'all'", 1, 18, 18),
        ("franklin_county", "adjusted_net_migration", "age != 'all'", 2, 18, 18),
        ("franklin_county", "adjusted_net_migration", "age = 'all'", 1e-6, 1, 1),
        ("rural_england", "births", "true", 1, 4, 4),
        ("rural_england", "deaths", "true", 1, 4, 4),
        ("rural_england", "vital_net_migration", "true", 1, 4, 4),
        ("central_norfolk", "survival_ratio", "true", 0.0002, 10, 10),
        ("central_norfolk", "net_forward", "age != '0-99'", 1, 30, 30),
        ("eastern_virginia", "model_five_year_ratio", "true", 0.00002, 92, 96),
        ("eastern_virginia", "net_forward", "age != '10-69'", 3, 50, 68),
    ],
)
def test_figures_within_their_limit(warehouse, study, measure, condition, limit, within, printed):
    rows = figures(warehouse, study, measure, condition)
    close = [row for row in rows if abs(row["computed"] - row["published"]) <= limit]
    assert (len(close), len(rows)) == (within, printed)


def test_ernsts_levels_stand_beside_the_rules(warehouse):
    rows = warehouse.rows(
        """select distinct start_year, family, level, rule_level from model_levels
        where study = 'eastern_virginia' order by 1"""
    )
    assert [tuple(row.values()) for row in rows] == [
        (1830, "west", 2, 2),
        (1840, "east", 3, None),
        (1850, "east", 1, 2),
    ]


def test_methods_stand_side_by_side(warehouse):
    rows = warehouse.rows(
        """select method, net_migration from net_migration_by_method
        where study = 'central_norfolk' and subgroup = 'native' and age = '20-29'"""
    )
    found = {row["method"]: row["net_migration"] for row in rows}
    assert set(found) == {"life_table", "published_ratio", "model_life_table"}
    assert found["published_ratio"] == approx(135 - 280 * 0.9233)


def test_age_at_migration_as_in_hindes_table_7(warehouse):
    (row,) = warehouse.rows(
        "select * from native_migration where study = 'central_norfolk' and age = '20-29'"
    )
    assert (row["age_at_migration_from"], row["age_at_migration_to"]) == (15, 25)
    assert (row["native_net_migration"], row["non_native_net_migration"]) == approx(
        (-123, 11), abs=1
    )
