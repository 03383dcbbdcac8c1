"""What the README and the docs claim, at the figures that they give."""

import csv
import re

import pytest
from harness import ROOT, shared_data
from tables import by

README = (ROOT / "README.md").read_text("utf-8")
CLAIMS = re.findall(r"^\|[^|]*\| ([^|]+) \| (\d+) of (\d+) \| ([\d.]+)(%?)[^|]*\|$", README, re.M)
SUTCH = "study = 'sutch_nhgis' and printed_in = "
COHORTS = "measure = 'net_forward' and age not in ('all', '0-99', '10-69') and study = "
# The rows of `replication` that a claim is about, by its first words.
FIGURES = {
    "Net migration by state": SUTCH + "'Table 5' and area != 'District of Columbia'",
    "Survival ratios of free": SUTCH + "'Table 2' and subgroup != 'white'",
    "Survival ratios of white": SUTCH + "'Table 2' and subgroup = 'white'",
    "Survival ratios by birthplace": "study = 'us_birthplaces' and printed_in = 'Table A-2'",
    "Franklin County": COHORTS + "'franklin_county'",
    "Central Norfolk": COHORTS + "'central_norfolk'",
    "Eastern Virginia": COHORTS + "'eastern_virginia'",
}


def population_of(warehouse):
    """In 1860, by a state's name and by sex, with the sum of both as `all`."""
    rows = warehouse.rows(
        """select lower(name) as area, coalesce(sex, 'all') as sex, sum(population_end) as persons
        from (
            select unnest(list_distinct([area, area_name])) as name, sex, population_end
            from net_migration where study = 'sutch_us_states'
        ) group by name, rollup (sex)"""
    )
    return by(rows, "area sex", "persons")


@pytest.mark.parametrize("words", FIGURES)
def test_a_headline_claim(warehouse, words):
    if SUTCH in FIGURES[words]:
        shared_data()
    ((_, within, printed, limit, per_cent),) = [c for c in CLAIMS if c[0].startswith(words)]
    rows = warehouse.rows(f"from replication where {FIGURES[words]}")
    gaps = [abs(row["difference"]) for row in rows]
    if per_cent:
        people = population_of(warehouse)
        sizes = [people[row["area"].lower(), row["sex"]] for row in rows]
        gaps = [100 * gap / size for gap, size in zip(gaps, sizes, strict=True)]
    assert (sum(gap <= float(limit) for gap in gaps), len(gaps)) == (int(within), int(printed))


def test_no_claim_goes_untested():
    assert len(CLAIMS) == len(FIGURES)


def test_explained_means_that_we_give_a_stated_figure(warehouse):
    rows = warehouse.rows("from replication where status = 'explained'")
    assert rows
    assert all(abs(row["computed"] - row["should_be"]) <= row["tolerance"] * 1.001 for row in rows)


def test_matches_that_show_little_are_marked(warehouse):
    rows = warehouse.rows(
        """select study, caveat, count(*) as n from replication
        where caveat is not null and study in ('sutch_1970', 'us_moves', 'eastern_virginia')
        group by all"""
    )
    assert by(rows, "study caveat", "n") == {
        ("sutch_1970", "circular"): 18,
        ("sutch_1970", "re_added"): 3,
        ("us_moves", "re_added"): 595 - 10,  # All but the rank correlations.
        ("eastern_virginia", "circular"): 96 + 1,
        ("eastern_virginia", "re_added"): 3,
    }


def test_ernsts_reworked_figures_come_from_his_own_counts_and_ratios():
    def seed(table):
        path = ROOT / "seeds" / "eastern_virginia" / f"eastern_virginia__{table}.csv"
        rows = csv.DictReader(path.read_text("utf-8").splitlines())
        return [{**row, "ages": list(map(int, re.findall(r"\d+", row["age"])))} for row in rows]

    def people(year, sex, low, high):
        rows = [r for r in counts if (int(r["year"]), r["sex"], len(r["ages"])) == (year, sex, 2)]
        return sum(int(r["persons"]) for r in rows if low <= r["ages"][0] and r["ages"][1] <= high)

    counts, published = seed("population"), seed("published")
    ratios = {
        (row["variant"], row["sex"], row["ages"][0]): float(row["should_be"] or row["published"])
        for row in published
        if row["variant"]
    }
    reworked = [row for row in published if row["measure"] == "net_forward" and row["should_be"]]
    assert len(reworked) == 18 + 6
    for row in reworked:
        year, sex, (low, high) = int(row["start_year"]), row["sex"], row["ages"]
        table = {1830: "west 2", 1840: "east 3", 1850: "east 1"}[year]
        survivors = sum(
            people(year, sex, age, age + 4) * ratios[table, sex, age] * ratios[table, sex, age + 5]
            for age in range(low - 10, high - 10, 5)
        )
        net = people(year + 10, sex, low, high) - survivors
        assert net == pytest.approx(float(row["should_be"]), abs=0.6), row


def test_the_model_life_tables_against_the_uns(shared, warehouse):
    """The UN's are listed by each sex's own life expectancy, so ours fall between two of them."""
    page = (ROOT / "docs" / "methods" / "model-life-table.md").read_text("utf-8")
    limits = re.findall(r"^\| (\d+) to (\d+) \| ([\d.]+) \| ([\d.]+) \|$", page, re.M)
    rows = warehouse.rows(
        """with un as (select lower(family[4:]) as family, sex, age_from, e0, lx / 1e5 as lx
            from read_csv(?)),
        ours as (select *, round(first(life_expectancy order by age_from)
            over (partition by family, sex, level), 3) as e0 from model_life_tables)
        select level, sex, max(abs(
            survivors - low.lx - (high.lx - low.lx) * (ours.e0 - low.e0) / 2.5)) as gap
        from ours join un as low using (family, sex, age_from)
        join un as high using (family, sex, age_from)
        where high.e0 = low.e0 + 2.5 and ours.e0 between low.e0 and high.e0 group by all""",
        str(shared / "data" / "model_life_tables" / "coale_demeny_un.csv"),
    )
    gaps = by(rows, "level sex", "gap")
    assert len(gaps) == 49 and len(limits) == 2
    for first, last, *by_sex in limits:
        for sex, limit in zip(("female", "male"), map(float, by_sex), strict=True):
            worst = max(gaps.get((level, sex), 0) for level in range(int(first), int(last) + 1))
            assert limit - 0.001 < worst <= limit


def test_the_example_of_streams(warehouse):
    page = (ROOT / "docs" / "methods" / "streams.md").read_text("utf-8")
    there, back = warehouse.rows(re.search(r"```sql\n(.*?)```", page, re.S)[1])
    # Hill's 100 natives in Town became 340, and Town's 50 in Hill 40, at ratios of 0.8 to 0.9.
    assert (there["birthplace"], there["area"]) == ("Hill", "Town") and 250 < there["net"] < 300
    assert abs(back["net"]) < 10
