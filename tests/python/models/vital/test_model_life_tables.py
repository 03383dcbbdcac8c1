from itertools import product

from models.vital.model_tables import five_year_groups, years_lived
from pytest import approx


def test_all_200_tables_agree_with_a_second_implementation(warehouse):
    found = {
        (row["family"], row["sex"], row["level"], row["age_from"]): row["years_lived"]
        for row in warehouse.rows("select * from model_life_tables")
    }
    tables = product(["west", "north", "east", "south"], ["male", "female"], range(1, 26))
    assert found == approx(
        {(*table, age): lived for table in tables for age, lived in years_lived(*table).items()}
    )


def test_levels_are_steps_of_female_life_expectancy(warehouse):
    gap = warehouse.value(
        """select max(abs(life_expectancy - 17.5 - 2.5 * level)) from model_life_tables
        where sex = 'female' and age_from = 0"""
    )
    assert gap < 0.001


def test_a_stable_population_finds_its_own_table_and_no_migration(warehouse):
    assert (
        warehouse.value("select distinct level from model_levels where study = 'local_stable'")
        == 10
    )
    rows = warehouse.rows(
        """select net_migration from net_migration
        where study = 'local_stable' and age_to between 10 and 79"""
    )
    assert [row["net_migration"] for row in rows] == approx([0] * 28, abs=1e-6)


def test_ernsts_levels_follow_from_his_printed_e10(warehouse):
    rows = warehouse.rows(
        """select distinct start_year, family, level from model_levels
        where study = 'local_e10' order by 1"""
    )
    assert [(row["family"], row["level"]) for row in rows] == [
        ("west", 2),
        ("east", 3),
        ("east", 1),
    ]


def test_splitting_by_the_model_comes_close_to_ernsts_five_year_groups(warehouse):
    rows = warehouse.rows(
        """select ours.population_end / his.population_end as ratio
        from net_migration as ours join net_migration as his using (end_year, sex, age)
        where ours.study = 'local_tens' and his.study = 'eastern_virginia'
            and ours.age_from between 20 and 59"""
    )
    assert [row["ratio"] for row in rows] == approx([1] * 16, abs=0.01)


def test_broad_groups_are_split_like_another_census(warehouse):
    rows = warehouse.rows(
        """select age, population_start from net_migration
        where study = 'local_pattern' and age_from >= 10"""
    )
    # 0-9 divides 30 to 10. 10-23 divides 30, 20 and 20 (four tenths of 50), and is 30+ from its 20.
    assert {row["age"]: row["population_start"] for row in rows} == approx(
        {"10-14": 300, "15-19": 100, "20-29": 200, "30+": 380}
    )


def test_a_level_between_two_for_both_sexes(warehouse):
    tables = [
        five_year_groups("west", sex, level) for sex in ("male", "female") for level in (2, 3)
    ]
    ratio = warehouse.value(
        "select survival_ratio from net_migration where study = 'local_pattern' and age = '10-14'"
    )
    assert ratio == approx(sum(table[10] for table in tables) / sum(table[0] for table in tables))


def test_an_interval_that_cuts_the_age_groups_shows_next_to_no_migration(warehouse):
    rows = warehouse.rows(
        "select rate_of_expected from net_migration where study = 'local_eleven' and age_to < 60"
    )
    # The census is split by a curve and the table evenly, which leaves a little.
    assert [row["rate_of_expected"] for row in rows] == approx([0] * 12, abs=0.01)
