"""Faults reported from real census work, in made-up figures: as given, and as messages advise."""

import csv
from math import exp
from pathlib import Path

from harness import shared_data
from tables import TWO_AREAS, joined, population, settings, to_csv

CARRIED = "year,area,region,weight,to_year\n"
SHARES = "year,subgroup,to_subgroup,weight\n"
CORRECTIONS = "year,area,age,operation,printed,value,reason\n"
AGES = "0-9 10-19 20+"


def given(name, **tables):
    folder = Path(__file__).with_name("studies") / name
    files = {path.stem.split("__")[1]: path.read_text("utf-8") for path in folder.iterdir()}
    return files | tables


def alike(censuses):
    """Areas of one age structure, from {year: {area: size}}. Nobody moves if their shares hold."""
    counts = {
        (year, area): [4 * size, 3 * size, 3 * size]
        for year, sizes in censuses.items()
        for area, size in sizes.items()
    }
    return population(AGES, counts)


def dates(**days):
    return to_csv("year,date", [(year.removeprefix("y"), day) for year, day in days.items()])


def suppressed(table, *cells):
    rows = [row.rsplit(",", 1) for row in table.splitlines()]
    assert set(cells) <= {key for key, _ in rows}
    return "".join(f"{key},{'unknown' if key in cells else count}\n" for key, count in rows)


def germany():
    folder = shared_data() / "data" / "germany"
    counts = (folder / "population.csv").read_text("utf-8").splitlines(keepends=True)
    with (folder / "crosswalk_to_2020.csv").open(encoding="utf-8") as file:
        weights = [
            (row["year"], row["area"], row["target"], round(float(row["weight_population"]), 3))
            for row in csv.DictReader(file)
        ]
    return {
        "population": "".join(row for row in counts if not row.startswith("2015")),
        "boundaries": to_csv("year,area,region,weight", weights),
    }


def baby_boom():
    """A closed town where 1% die a year. Births rise by half on the first census day."""

    def alive(age_from, age_to):
        return (exp(-0.01 * age_from) - exp(-0.01 * age_to)) / 0.01

    groups = {f"{age}-{age + 4}": (age, age + 5) for age in range(0, 40, 5)} | {"40+": (40, 9999)}
    counts = [
        (
            year,
            "Town",
            "male",
            age,
            1000 * alive(*ends) + 500 * alive(*(min(e, boom) for e in ends)),
        )
        for year, boom in {2001: 0, 2011: 9.9}.items()
        for age, ends in groups.items()
    ]
    rates = "".join(f"2001,2011,Town,male,{age},,10\n" for age in [*range(40), "40+"])
    return {
        "population": to_csv("year,area,sex,age,persons", counts),
        "censuses": dates(y2001="2001-04-29", y2011="2011-03-23"),
        "vital": "start_year,end_year,area,sex,age,births,deaths_per_1000\n"
        f"2001,2011,Town,male,,{1500 * 9.9},\n{rates}",
    }


ANNEXED = alike(
    {
        1900: {"City": 100, "County": 100, "Far": 50},
        1910: {"City": 100, "County": 100, "Far": 50},
        1920: {"City": 140, "County": 60, "Far": 50},
    }
)
THREE_AREAS = alike({year: {"A": 10, "B": 20, "C": 30} for year in (1900, 1910)})
TOTALS = population("total", {(1900, "A"): [100], (1910, "A"): [100]})
NATIVES = population(
    AGES,
    {
        (year, area, birthplace): [size] * 3
        for year, cells in {
            1900: {"Old Old": 80, "Old Far": 20, "Far Old": 40, "Far Far": 100},
            1910: {
                **{"East East": 20, "East West": 0, "East Far": 5},
                **{"West East": 0, "West West": 60, "West Far": 15},
                **{"Far East": 10, "Far West": 30, "Far Far": 100},
            },
        }.items()
        for (area, birthplace), size in ((key.split(), size) for key, size in cells.items())
    },
    "year,area,birthplace",
)

YEARS_AND_AREAS = [(year, area) for year in (1900, 1910) for area in "AB"]
BY_SUBGROUP = "year,area,subgroup"
STOCKS = to_csv(
    "year,area,birthplace,persons",
    [(year, area, birthplace, 20) for year, area in YEARS_AND_AREAS for birthplace in "AB"],
)
HALF_YEAR = population(
    "0-4 5-9 10-14 15-19 20+",
    {(year, area, "male"): [100] * 5 for year in (1900, 1909) for area in "AB"},
    "year,area,sex",
)
HALF_YEAR_DAYS = dates(y1900="1900-01-01", y1909="1909-07-02")
BIRTHS = "start_year,end_year,area,sex,births\n"

CASES = {
    **{
        name: given(name)
        for name in [
            "ages_suppressed",
            "chained",
            "lone_subgroup",
            "one_coarse",
            "remainder_rounded",
            "third_census",
            "weights_rounded",
            "xwalk_wider",
        ]
    },
    "third_census_mended": given(
        "third_census",
        boundaries=CARRIED + "2000,County,City,0.4,2010\n2000,County,County,0.6,2010\n",
    ),
    "chained_mended": given(
        "chained",
        boundaries=CARRIED
        + "1990,T1,T1,0.8,2000\n1990,T1,T2,0.2,2000\n2000,T2,T2,0.5,2010\n2000,T2,T3,0.5,2010\n",
    ),
    "area_unenumerated": given(
        "area_unenumerated", boundaries=CARRIED + "2011,Reserve,excluded,1,2016\n"
    ),
    "one_coarse_mended": given(
        "one_coarse", boundaries=CARRIED + "2000,Islet,excluded,1,\n2010,Islet,excluded,1,\n"
    ),
    "dates_cut": given("dates_cut", censuses=dates(y1891="1891-01-01", y1900="1900-12-31")),
    "race_changed": given(
        "race_changed",
        subgroup_shares=SHARES + "2000,two or more,white,0.8\n2000,two or more,black,0.2\n",
    ),
    "sparse_counts": given("sparse_counts", settings=settings(absent_cells="zero")),
    "suppressed_cell": {
        "population": given("suppressed_cell")["population"].replace(",X\n", ",unknown\n")
    },
    "germany": germany,
    "baby_boom": baby_boom,
    # The annexation is right on the later lines only if both earlier censuses have its rows.
    "constant_lines": {
        "population": ANNEXED,
        "boundaries": CARRIED
        + "".join(f"{y},County,City,0.4,\n{y},County,County,0.6,\n" for y in (1900, 1910)),
    },
    "both_directions": {
        "population": ANNEXED,
        "boundaries": CARRIED
        + "1910,County,City,0.4,1920\n1910,County,County,0.6,1920\n"
        + "1920,City,County,0.285714,1910\n1920,City,City,0.714286,1910\n",
    },
    # Town is merged into Shire, but left out of 1910-1920. Old became Town, and so goes to Shire.
    "rows_of_both_kinds": {
        "population": alike(
            {
                1900: {"Old": 10, "Shire": 30, "Far": 50},
                1910: {"Town": 10, "Shire": 30, "Far": 50},
                1920: {"Shire": 30, "Far": 50},
            }
        ),
        "boundaries": CARRIED
        + "1910,Town,Shire,1,\n1910,Town,excluded,1,1920\n1900,Old,Town,1,1910\n",
    },
    # A tenth of S1 crosses into the next state's R9. Park is empty, and only a zero leads to R3.
    "national_crosswalk": {
        "population": alike(
            {1900: {"S1": 100, "S2": 50, "Park": 0}, 1910: {"R1": 90, "R2": 50, "R3": 0}}
        ),
        "boundaries": CARRIED
        + "1900,S1,R1,0.9,\n1900,S1,R9,0.1,\n1900,S1,R8,0,\n1900,S2,R2,1,\n1900,S2,R3,0,\n"
        + "1900,S9,R9,1,\n1900,Park,R7,0,\n1890,S1,R1,1,\n",
    },
    "carried_natives": {
        "birthplaces": NATIVES,
        "boundaries": CARRIED + "1900,Old,East,0.25,1910\n1900,Old,West,0.75,1910\n",
        "settings": settings(method="birthplace_ratio"),
    },
    "suppressed_natives": {
        "birthplaces": suppressed(NATIVES, "1910,Far,East,10-19"),
        "boundaries": CARRIED + "1900,Old,East,0.25,\n1900,Old,West,0.75,\n",
        "settings": settings(method="birthplace_ratio"),
    },
    "suppressed_in_total": {
        "population": suppressed(joined(THREE_AREAS, TOTALS), "1900,A,0-9", "1910,A,total")
    },
    "suppressed_replaced": {
        "population": suppressed(joined(THREE_AREAS, TOTALS), "1900,A,0-9"),
        "corrections": CORRECTIONS + "1900,A,0-9,replace,,40,The total less the other cells\n",
    },
    # Land is a printed total, and a subtotal doesn't stand for the age that is absent beneath it.
    "sparse_with_totals": {
        "population": "year,area,age,persons\n1900,A,0-9,4\n1900,A,0-19,4\n1900,A,20+,6\n"
        "1900,B,10-19,5\n1900,B,unknown,1\n1900,Land,total,16\n1910,A,10-19,4\n1910,B,20+,5\n",
        "areas": "area,parent\nA,Land\nB,Land\n",
        "settings": settings(absent_cells="zero"),
    },
    # Nine and a half years, so immigrants of 1905 arrived four years before the second census.
    "half_year": {
        "population": HALF_YEAR,
        "censuses": HALF_YEAR_DAYS,
        "external_migrants": "start_year,end_year,direction,basis,year,age_at,age,persons\n"
        "1900,1909,in,gross,1905,move,11-15,10\n",
    },
    "half_year_births": {
        "population": HALF_YEAR,
        "censuses": HALF_YEAR_DAYS,
        "vital": BIRTHS + "1900,1909,A,male,380\n1900,1909,B,male,190\n",
    },
    "half_year_some_births": {
        "population": HALF_YEAR,
        "censuses": HALF_YEAR_DAYS,
        "vital": BIRTHS + "1900,1909,A,male,380\n",
    },
    "coarse_subgroup": {
        "population": joined(
            population(AGES, {(y, a, "many"): [9] * 3 for y, a in YEARS_AND_AREAS}, BY_SUBGROUP),
            population(
                "0-19 20+", {(y, a, "few"): [1] * 2 for y, a in YEARS_AND_AREAS}, BY_SUBGROUP
            ),
        )
    },
    "suppressed_stocks": {
        "population": population(
            "0-9 10-19 20-39 40+",
            {(year, area, "female"): [10] * 4 for year, area in YEARS_AND_AREAS},
            "year,area,sex",
        ),
        "birthplaces": suppressed(STOCKS, "1910,A,B"),
    },
    "redrawn_stocks": {
        "birthplaces": STOCKS,
        "boundaries": CARRIED + "1900,A,A,0.5,1910\n1900,A,B,0.5,1910\n",
        "survival_ratios": "start_year,end_year,age,ratio\n1900,1910,0+,1\n",
    },
    "one_date": {"population": TWO_AREAS, "censuses": dates(y1900="1900-06-01")},
    "far_date": {
        "population": TWO_AREAS,
        "censuses": dates(y1900="1900-06-01", y1910="1919-06-01"),
    },
}
STUDIES = {f"real_{name}": tables for name, tables in CASES.items()}

AUDITED = {
    "real_over_total": {
        "population": suppressed(joined(THREE_AREAS, TOTALS), "1900,A,0-9").replace(
            "1900,A,total,100", "1900,A,total,50"
        )
    }
}
