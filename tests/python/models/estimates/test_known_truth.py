"""Properties of the estimates, on simulated people whose moves are known."""

import pytest
from models.estimates.cases_simulated import CELL, WORLDS, Simulation
from pytest import approx
from tables import by

pytestmark = pytest.mark.parametrize("seed", WORLDS)


def estimates(warehouse, name, seed, column="net_migration", where="true", area="area"):
    rows = warehouse.rows(
        f"select {area} as area, sex, age, {column} from net_migration where study = ? and {where}",
        f"simulated_{name}_{seed}",
    )
    assert rows
    return by(rows, "area sex age", column)


def test_with_even_mortality_and_undercount_forward_finds_the_surviving_migrants(warehouse, seed):
    truth = Simulation(WORLDS[seed]).net_migrants(width=1, open_age=100).set_index(CELL).found
    found = estimates(warehouse, "single", seed, "net_forward", "population_start > 0")
    assert found == approx({cell: truth[cell] for cell in found}, abs=1e-9)
    assert sum(map(abs, found.values())) > 100


def test_a_closed_system_sums_to_zero(warehouse, seed):
    sums = warehouse.rows(
        """select sum(net_forward) as forward, sum(net_reverse) as reverse from net_migration
        where study = ? and population_start is not null group by sex, age""",
        f"simulated_plain_{seed}",
    )
    assert len(sums) >= 26
    assert all(row == approx({"forward": 0, "reverse": 0}, abs=1e-9) for row in sums)


@pytest.mark.parametrize(
    ("name", "area"), [("shuffled", "area"), ("renamed", "reverse(area)"), ("split", "area")]
)
def test_order_names_and_a_split_age_group_change_nothing(warehouse, seed, name, area):
    plain = estimates(warehouse, "plain", seed)
    assert estimates(warehouse, name, seed, area=area) == approx(plain, abs=1e-9)


def test_regrouping_keeps_every_person(warehouse, seed):
    counted = Simulation(WORLDS[seed]).censuses(CELL).groupby("year").persons.sum()
    (row,) = warehouse.rows(
        """select sum(population_start) as first, sum(population_end) as last,
            count(distinct area) as regions from net_migration where study = ?""",
        f"simulated_regrouped_{seed}",
    )
    assert row == approx({"first": counted.iloc[0], "last": counted.iloc[1], "regions": 3})
