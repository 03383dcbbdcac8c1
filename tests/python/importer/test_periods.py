"""Death rates, life tables, births, deaths and migrants, as they are published."""

import gzip
import math
import os
from pathlib import Path

import pandas as pd
import pytest
from importer.running import as_csv, as_xlsx, dry, run, saved

STARTS = [0, 1, *range(5, 101, 5)]
GROUPS = ["0", "1-4", *(f"{age}-{age + 4}" for age in range(5, 100, 5)), "100+"]


def hazard(age):
    return 0.001 + 0.00003 * math.exp(0.095 * age)


def alive(age):
    return math.exp(-0.001 * age - 0.00003 / 0.095 * (math.exp(0.095 * age) - 1))


def lived(first, last):
    return sum(alive(first + (step + 0.5) / 50) for step in range(50 * (last - first))) / 50


def life_table(starts=STARTS):
    """Rows of age, m, q, l and e, from a Gompertz-Makeham law."""
    return [
        (
            a,
            (alive(a) - alive(b)) / lived(a, b),
            1 - alive(b) / alive(a),
            1e5 * alive(a),
            lived(a, 130) / alive(a),
        )
        for a, b in zip(starts, [*starts[1:], 130], strict=True)
    ]


TABLE = life_table()


def seed(table):
    return Path(f"seeds/s/s__{table}.csv").read_text().splitlines()


def bare(table):
    return [line.rsplit(',"', 1)[0] for line in seed(table)[1:]]


@pytest.fixture
def study():
    rows = [f"{year},{area},0+,10000" for year in (2000, 2002) for area in ("01001", "01003")]
    assert run(saved("\n".join(["year,area,age,persons", *rows]), "census.csv")).status == 0


def with_dates(*dates):
    rows = "".join(f"{date[:4]},{date}\n" for date in dates)
    Path("seeds/s/s__censuses.csv").write_text(f"year,date\n{rows}")


def un_csv():
    head = (
        "SortOrder,LocID,ISO3_code,LocTypeName,ParentID,Location,Variant,Time,MidPeriod,SexID,Sex,"
    )
    head += "AgeGrp,AgeGrpStart,AgeGrpSpan,mx,qx,px,lx,dx,Lx,Sx,Tx,ex,ax"
    rows = [
        f"1,{code},{iso},Country/Area,9,{name},Medium,{year},{year}.5,{number},{sex},{group},{age},5,"
        f"{m * scale * number / 2},{q},{1 - q},{left},1,1,1,1,{e},2.5"
        for code, iso, name, scale in ((562, "NER", "Niger", 1), (566, "NGA", "Nigeria", 2))
        for year in (1999, 2001)
        for number, sex in ((2, "Female"), (3, "Total"))
        for group, (age, m, q, left, e) in zip(GROUPS, TABLE, strict=True)
    ]
    return saved(gzip.compress("\n".join([head, *rows]).encode()), "WPP.csv.gz")


UN_HEADERS = ["Index", "Variant", "Region, subregion, country or area *", "Notes", "Location code"]
UN_HEADERS += ["Type", "Parent code", "Year"]


def un_xlsx():
    columns = [
        "Age (x)",
        "Age interval (n)",
        "Central death rate m(x,n)",
        "Number of deaths d(x,n)",
    ]
    rows = [
        [1, "Estimates", name, "", code, "Country/Area", 914, 2001, age, 5, m * scale, 7]
        for name, code, scale in (*[("Chad", 148, 3)] * 4, ("Nigeria", 566, 2), ("Niger", 562, 1))
        for age, m, *_ in TABLE
    ]
    titles = [
        ["", "", "", "", "File MORT/07-3: Abridged life table for female"],
        ["", "", "", "", "Estimates, 1950 - 2023"],
        [],
    ]
    return as_xlsx({"Estimates": [*titles, UN_HEADERS + columns, *rows], "NOTES": [["(1) A note"]]})


def un_package():
    rows = [[562, "Niger", "100+" if age == 100 else age, 0.5, m, 0.5] for age, m, *_ in TABLE]
    header = ["country_code", "country", "age", "1995-2000", "2000-2005", "2005-2010"]
    return saved(as_csv([header, *rows], "\t"), "mxF5.txt")


def hmd():
    rows = [
        f"  2001  {group:>8}  {m:9.6f}  {q:9.6f}  0.50  {left:7.0f}  {left:7.0f}  {e:6.2f}"
        for group, (_, m, q, left, e) in zip(GROUPS, TABLE, strict=True)
    ]
    title = (
        "Niger, Life tables (period 5x1), Females\tLast modified: 03 May 2024;  Protocol: v6 (2017)"
    )
    header = "  Year       Age         mx         qx    ax       lx       Lx      ex"
    return saved("\n".join([title, "", header, *rows]), "table.txt")


def side_by_side():
    rows = [[age, 3 * q, 9, "", age, q, e] for age, _, q, _, e in TABLE]
    top = [
        ["National life tables"],
        [],
        ["Males", "", "", "", "Females"],
        ["x", "qx", "ex", "", "x", "qx", "ex"],
    ]
    return as_xlsx({f"{year - 1}-{year + 1}": top + rows for year in (2001, 2003, 2004)})


def survivors():
    rows = [[age, f"{left:,.3f}", f"{e:.3f}"] for age, _, _, left, e in TABLE]
    return saved(
        as_csv(
            [
                ["Life table for women, 2001"],
                ["Exact age", "Number of lives", "Life expectancy"],
                *rows,
            ]
        )
    )


def stacked():
    rows = [["Table 1. Males, 2001"], ["Age", "nmx"], *([age, 3 * m] for age, m, *_ in TABLE)]
    rows += [[], ["Table 2. Females, 2001"], ["Age", "nmx"], *([a, m] for a, m, *_ in TABLE)]
    return saved(as_csv(rows))


def long_per_thousand():
    rows = [
        ["F", group, what, 2001, f"{1000 * m:.4f}".replace(".", ",")]
        for what in ("Tasa de mortalidad", "Esperanza de vida")
        for group, (_, m, *_) in zip(GROUPS, TABLE, strict=True)
    ]
    return saved(as_csv([["Sexo", "Edad", "Funciones", "Periodo", "Total"], *rows], ";"))


@pytest.mark.parametrize(
    ("write", "tolerance"),
    [
        *(
            (write, 0.002)
            for write in (un_csv, un_xlsx, un_package, hmd, stacked, long_per_thousand)
        ),
        *((write, 0.04) for write in (side_by_side, survivors)),
    ],
)
def test_every_life_table_gives_the_nations_death_rates(study, write, tolerance):
    rows = dry(Path(write()), "--table vital --area Niger").rows
    rows = [row for row in rows if row["sex"] == "female"]
    assert [row["age"] for row in rows] == GROUPS
    assert {(row["sex"], row.get("area")) for row in rows} == {("female", None)}
    years = ("2000", "2005") if write is un_package else ("2001", "2002")
    assert {(row["start_year"], row["end_year"]) for row in rows} == {years}
    for row, (age, m, *_) in zip(rows, TABLE, strict=True):
        within = tolerance if age > 85 else min(tolerance, 0.005)
        assert float(row["deaths_per_1000"]) == pytest.approx(1000 * m, rel=within)


def test_an_open_group_without_a_rate_gets_one_near_the_truth(study):
    table = life_table(STARTS[:-3])
    rows = dry(
        as_csv([["age", "qx"], *((age, round(q, 6)) for age, _, q, *_ in table)]),
        "--table vital --year 2001",
    ).rows
    assert rows[-1]["age"] == "85+"
    assert float(rows[-1]["deaths_per_1000"]) == pytest.approx(1000 * table[-1][1], rel=0.03)


def test_a_country_whose_code_is_an_areas_is_no_area(study):
    rows = [[code, 2001, age, m] for code in (1001, 4, 8) for age, m, *_ in TABLE]
    run(saved("year,area,age,persons\n2000,01005,0+,9\n2002,01005,0+,9\n"))
    assert (
        "--area NAME" in dry(as_csv([["country", "year", "age", "mx"], *rows]), "--table vital").err
    )


def test_national_rates_name_the_method_unless_the_study_does(study):
    assert "calibrated_ratio" in run(hmd(), "--table vital").out
    assert seed("settings") == ["setting,value", "method,calibrated_ratio"]
    Path("seeds/s/s__settings.csv").write_text("setting,value\nMethod,life_table\n")
    assert "calibrated_ratio" not in run(un_package(), "--table vital --area Niger").out
    assert seed("settings")[1:] == ["Method,life_table"]
    assert {line[:9] for line in bare("vital")} == {"2000,2005"}  # in place of those of 2001


BUREAU = """SUMLEV,STATE,COUNTY,STNAME,CTYNAME,ESTIMATESBASE2000,POPESTIMATE2001,BIRTHS2000,\
BIRTHS2001,BIRTHS2002,BIRTHS2003,DEATHS2000,DEATHS2001,DEATHS2002,DEATHS2003,NETMIG2001,RBIRTH2001
040,1,0,Alabama,Alabama,20000,20100,70,300,320,9,50,200,220,9,5,15.0
050,1,1,Alabama,Elm County,10000,10050,30,140,150,4,20,90,100,4,2,14.0
050,1,3,Alabama,Oak County,10000,10050,40,160,170,5,30,110,120,5,3,16.0
"""


def test_the_bureaus_years_end_in_june(study):
    assert "2002 has no date" in dry(BUREAU, "--table vital").err
    with_dates("2002-04-01")
    assert run(saved(BUREAU), "--table vital").status == 0
    assert seed("censuses")[1:] == ["2002,2002-04-01", "2000,2000-04-01"]
    columns = ("start_year", "end_year", "start_date", "end_date", "area", "births", "deaths")
    rows = [",".join(row[name] for name in columns) for row in dry(BUREAU, "--table vital").rows]
    assert rows[:3] == [
        "2000,2000,2000-04-01,2000-06-30,01001,30,20",
        "2000,2001,2000-07-01,2001-06-30,01001,140,90",
        "2001,2002,2001-07-01,2002-06-30,01001,150,100",
    ]
    assert len(rows) == 6


WIDE = "Births by county\ncounty,{},{}\n1001,140,150\n1003,160,170\nTotal,300,320\n"


@pytest.mark.parametrize(
    ("years", "dates", "options", "first"),
    [
        ((2000, 2001), (), "", "2000|2001|01001|140"),
        ((2001, 2002), (), "", "2000|2001|01001|140"),
        (("2000/01", "2001/02"), (), "", "2000|2001|01001|140"),
        (
            (2000, 2001),
            ("2000-03-01", "2002-03-01"),
            "",
            "2000|2001|01001|140|2000-01-01|2000-12-31",
        ),
        (
            (2001, 2002),
            ("2000-03-01", "2002-03-01"),
            "--year-ends 09-30",
            "2000|2001|01001|140|2000-10-01|2001-09-30",
        ),
    ],
)
def test_a_column_a_year(study, years, dates, options, first):
    with_dates(*dates)
    lines = dry(WIDE.format(*years), f"--table vital {options}").lines
    assert (len(lines), lines[0]) == (4, first)


def test_deaths_join_births_and_their_parts_are_added_up(study):
    run(saved(WIDE.format(2000, 2001), "a.csv"), "--table vital")
    rows = [
        [2000, "01001", age, half, n] for age, n in (("0-64", 10), ("65+", 40)) for half in "AB"
    ]
    deaths = saved(as_csv([["year", "area", "age", "half", "persons"], *rows]), "b.csv")
    assert "--measure" in run(deaths, "--table vital").err
    assert run(deaths, "--table vital --measure deaths").status == 0
    assert "nothing changed" in run(deaths, "--table vital --measure deaths").out
    assert len(bare("vital")) == 6
    assert bare("vital")[-2:] == ["2000,2001,01001,0-64,,20", "2000,2001,01001,65+,,80"]


def test_deaths_as_cdc_wonder_exports_them(study):
    rows = [["Notes", "County", "County Code", "Year", "Year Code", "Deaths", "Deaths under age 5"]]
    rows += [["", "Elm County, AL", "01001", year, year, 90, 2] for year in (2000, 2001)]
    rows += [["Total", "Elm County, AL", "01001", "", "", 180, 4], ["---"], ["Dataset: 1999-2020"]]
    lines = dry(as_csv(rows, "\t"), "--table vital").lines
    assert lines == ["2000|2001|01001|90", "2001|2002|01001|90"]


MIGRATION = """country_code\tcountry\t2000\t2001\t2002
1\tElmland\t0.366\t-0.125\t0.730
2\tOakland\t1\t2\t3
"""


def test_net_migration_is_summed_over_each_interval(study):
    options = "--table external_migrants --area Elmland"
    path = saved(MIGRATION, "migration.txt")
    run(path, options)
    assert bare("external_migrants") == ["2000,2002,in,gross,move,unknown,241"]
    # All of 2001, and ten days of 2002.
    with_dates("2000-12-31", "2002-01-11")
    run(path, options)
    assert bare("external_migrants") == ["2000,2002,out,gross,move,unknown,105"]


def test_net_migration_from_the_uns_indicators(study):
    headers = [
        "Births (thousands)",
        "Net Number of Migrants (thousands)",
        "Net Migration Rate (per 1,000 population)",
    ]
    rows = [
        [1, "Estimates", "Niger", "", 562, "Country/Area", 914, year, 9, -0.25, 7]
        for year in (2000, 2001)
    ]
    top = [
        ["POP/DB/WPP/Rev.2024/GEN/F01"],
        [],
        [*[""] * 8, "Fertility", "Migration"],
        UN_HEADERS + headers,
    ]
    book = dry(as_xlsx({"Estimates": top + rows}), "--table external_migrants --area Niger")
    text = "LocID,Location,Time,Births,NetMigrations,CNMR\n"
    text += "562,Niger,2000,9,-0.25,7\n562,Niger,2001,9,-0.25,7\n"
    for result in (book, dry(text, "--table external_migrants --area 562")):
        assert result.lines == ["2000|2002|out|gross|move|unknown|500"]


def test_a_net_total_never_replaces_migrants_in_detail(study):
    detail = (
        "start_year,end_year,direction,basis,age_at,age,persons\n2000,2002,in,gross,move,20-24,5\n"
    )
    run(saved(detail), "--table external_migrants")
    result = run(saved(MIGRATION, "migration.txt"), "--table external_migrants --area Elmland")
    assert "count them twice" in result.err
    assert len(bare("external_migrants")) == 1


def rates(change):
    return as_csv(
        [["year", "age", "mx"], *(change([2001, age, round(m, 6)]) for age, m, *_ in TABLE)]
    )


def births_by(header, **figures):
    rows = (["01001", 2000, label, figure] for label, figure in figures.items())
    return as_csv([["area", "year", header, "births"], *rows])


REFUSED = {
    "no human death rates": rates(lambda row: [*row[:2], row[2] * 100]),
    "has the age 10-14 where 5 should come": as_csv(
        [["year", "age", "mx"], *([2001, g, 0.01] for g in GROUPS if g != "5-9")]
    ),
    "has no figure at the age 20": rates(lambda row: [*row[:2], ".." if row[1] == 20 else row[2]]),
    "covers 1990 to 1990": rates(lambda row: [1990, *row[1:]]),
    "follows cohorts": "Niger, Life tables (cohort 5x1)\n\n" + rates(lambda row: row),
    "found no year": "age,mx\n0,0.1\n1+,0.2\n",
    "which can't be": "area,births 2000,births 2001\n01001,14000,15000\n",
    "none of the study's areas": "area,births 2000,births 2001\nElm,140,150\n",
    "line 2, column C: has no figure": "area,births 2000,births 2001\n01001,140,..\n",
    "deaths only at the ages '0-4'": "area,year,Deaths under age 5\n01001,2000,30\n",
    "'1,05' is no whole number": births_by("kind", A=40, B=50, C=60, D="1,05"),
    "come to 90": births_by("sex", male=40, female=50, total=200),
    "They differ in 'Variant'": births_by("Variant", High=140, Low=120),
    "'Any' is the sum of": births_by("kind", Any=90, A=40, B=50),
    "ages 0-64 and 60+ overlap": "area,year,age,deaths\n01001,2000,0-64,40\n01001,2000,60+,50\n",
}


@pytest.mark.parametrize("message", REFUSED)
def test_what_would_be_misread_is_refused(study, message):
    result = dry(REFUSED[message], "--table vital")
    assert result.status == 1
    assert message in result.err


def test_flows_bring_their_populations():
    flows = "year,origin,destination,flow,destination_population\n"
    flows += "2012,A,A,9,100\n2012,A,B,2,50\n2012,B,A,3,100\n"
    assert "not the one population of A" in dry(flows.replace("3,100", "3,99"), "--table moves").err
    assert run(saved(flows), "--table moves").status == 0
    assert bare("moves") == ["2011,2012,A,A,9", "2011,2012,A,B,2", "2011,2012,B,A,3"]
    assert bare("population") == ["2012,A,0+,100", "2012,B,0+,50"]


@pytest.fixture
def data():
    if not os.environ.get("INTERCENSAL_TEST_DATA"):
        pytest.skip("needs the published files: set INTERCENSAL_TEST_DATA")
    return Path(os.environ["INTERCENSAL_TEST_DATA"], "data")


def test_the_uns_net_migration_of_finland(data):
    run(saved("year,area,age,persons\n2010,A,0+,5400000\n2020,A,0+,5500000\n"))
    (row,) = dry(data / "un_wpp/migration.txt", "--table external_migrants --area Finland").rows
    assert (row["direction"], row["persons"]) == ("in", "153676")


@pytest.mark.parametrize("name", ["births", "deaths"])
def test_greenlands_events_of_2011_are_those_after_the_count_of_2010(data, name):
    folder = data / "truth/greenland"
    run(folder / "population.csv", "--where year=2010|2020")
    rows = pd.DataFrame(dry(folder / f"{name}.csv", "--table vital").rows)
    imported = rows[name].astype(int).groupby(rows["end_year"].astype(int)).sum()
    published = pd.read_csv(folder / f"{name}.csv").groupby("year")["persons"].sum()
    assert imported.to_dict() == published.to_dict()


def test_koreas_flows(data):
    rows = dry(data / "flows/korea_flows.csv", "--table moves").rows
    assert sum(int(row["persons"]) for row in rows) == 66_972_503
