"""Studies with birthplaces by age."""

from harness import ROOT, shared_data
from models.methods.birthplace_ratio.simulation import STATES, birthplaces, lives, residents
from tables import to_csv

FORWARD = "setting,value\nestimator,forward\nchild_method,birthplace\n"
PARENTS = to_csv("area,parent", STATES.items())
NATION = "area,kind\nNation,reference\n"


def two_areas(first, second):
    """One cohort, aged 0+ and then 10+, from {area: {birthplace: persons}} at each census."""
    return to_csv(
        "year,area,birthplace,age,persons",
        (
            (year, area, born, age, persons)
            for year, age, census in [(2000, "0+", first), (2010, "10+", second)]
            for area, row in census.items()
            for born, persons in row.items()
        ),
    )


def as_states_are_published(area, born):
    """Residents by division of birth, the own natives among them, and national totals."""
    own = [(area, born)] * (area == born)
    return [(area, STATES[born]), *own, ("Nation", born), ("Nation", STATES[born])]


def new_england():
    """The shipped national totals, with the counts of UN Manual VI as they were typed."""
    header, *lines = (
        (shared_data() / "data/manual_vi/un1986-tab8-10-new-england.csv")
        .read_text("utf-8-sig")
        .splitlines()
    )
    places = [name.strip().removesuffix(" States") for name in header.split(",")[2:]]
    study = ROOT / "seeds/us_birthplaces"
    tables = {path.stem.split("__")[1]: path.read_text() for path in study.glob("*.csv")}
    for line in lines:
        year, age, *counts = line.replace("All", "total").split(",")
        for born, persons in zip(places, counts, strict=True):
            tables["birthplaces"] += (
                f"{year},New England,{born},native white,male,{age},{persons},\n"
            )
    return tables


def new_england_corrected():
    return new_england() | {
        "corrections": "year,area,birthplace,age,operation,printed,value,reason\n"
        "1950,New England,Middle Atlantic,5-9,replace,10417,10477,Its row and column agree\n"
        "1960,New England,Pacific,10+,replace,13998,13988,Its row and column agree\n"
    }


FIRST = {"A": {"A": 800, "B": 100}, "B": {"A": 200, "B": 400}}
SECOND = {"A": {"A": 700, "B": 90}, "B": {"A": 200, "B": 310}}

STUDIES = {
    "ek_matrix": {
        "birthplaces": birthplaces(),
        "moves": to_csv(
            "start_year,end_year,birthplace,origin,area,age,persons",
            ((2000, 2010, *key, persons) for key, persons in lives().items()),
        ),
        "settings": FORWARD + "method,birthplace_ratio\n",
    },
    "ek_both_tables": {
        "birthplaces": birthplaces(),
        # The full count finds a tenth more people than the sample that was asked for birthplaces.
        "population": to_csv("year,area,age,persons", residents(scale=1.1)),
        "settings": FORWARD,
    },
    "ek_defaults": {"birthplaces": birthplaces()},
    "ek_residence": {
        "birthplaces": two_areas(FIRST, SECOND),
        "settings": "setting,value\nmethod,residence_ratio\n",
    },
    "ek_one_area": {
        "birthplaces": birthplaces(
            lambda area, born: [("Nation", born), *[(area, born)] * (area == "Ash")]
        ),
        "areas": NATION,
        "settings": FORWARD,
    },
    "ek_lone_area": {
        "birthplaces": birthplaces(lambda area, born: [(area, born)] * (area == "Ash"))
    },
    "ek_merged": {
        "birthplaces": birthplaces(),
        "boundaries": to_csv(
            "year,area,region,weight",
            ((year, *state, 1) for year in (2000, 2010) for state in STATES.items()),
        ),
        "settings": FORWARD,
    },
    "ek_wide_birthplaces": {
        "birthplaces": birthplaces(lambda area, born: [(area, STATES[born])]),
        "areas": PARENTS,
        "settings": FORWARD,
    },
    "ek_blend": {
        "birthplaces": birthplaces(as_states_are_published),
        "areas": to_csv(
            "area,parent,kind,remainder",
            [
                *((*state, "", "") for state in STATES.items()),
                *((name, "", "", f"Elsewhere in {name}") for name in ("North", "South")),
                ("Nation", "", "reference", ""),
            ],
        ),
        "settings": FORWARD,
    },
    "ek_unknown": {
        "birthplaces": "year,area,birthplace,age,persons\n"
        "2000,A,A,0-9,90\n2000,A,B,0-9,10\n2000,A,unknown,0-9,20\n"
        "2000,A,A,10+,50\n2000,A,B,10+,50\n2000,A,unknown,10+,0\n"
        "2000,B,A,0-9,0\n2000,B,B,0-9,100\n2000,B,A,10+,0\n2000,B,B,10+,100\n"
        "2010,A,A,10+,150\n2010,A,B,10+,60\n2010,B,A,10+,5\n2010,B,B,10+,190\n",
    },
    "ek_abroad": {
        "birthplaces": two_areas(
            {area: row | {"Overseas": 100} for area, row in FIRST.items()},
            {area: row | {"Overseas": 300} for area, row in SECOND.items()},
        ),
        "areas": "area,kind\nOverseas,abroad\n",
    },
    "ek_emigrants": {
        "birthplaces": two_areas(FIRST, SECOND),
        "external_migrants": "start_year,end_year,direction,basis,birthplace,age_at,age,persons\n"
        "2000,2010,out,survivors,A,end,10+,50\n",
        "settings": FORWARD.replace("child_method,birthplace\n", ""),
    },
    "ek_empty": {
        "birthplaces": two_areas(
            {"A": FIRST["A"] | {"C": 0, "D": 0}, "B": FIRST["B"] | {"C": 0, "D": 0}},
            {"A": SECOND["A"] | {"C": 0, "D": 0}, "B": SECOND["B"] | {"C": 0, "D": 7}},
        ),
    },
    "ek_new_england": new_england_corrected,
}

AUDITED = {"ek_new_england_as_typed": new_england}

BROKEN = {
    "ek_lone_area_asked": {
        "birthplaces": STUDIES["ek_lone_area"]["birthplaces"],
        "settings": "setting,value\nmethod,birthplace_ratio\n",
    },
    "ek_no_home": {
        "birthplaces": birthplaces(lambda area, born: [(area, STATES[born])]),
        "settings": "setting,value\nmethod,residence_ratio\n",
    },
}
