"""Birthplace tables without ages, and matrices of moves."""

import csv

from harness import shared_data
from tables import joined, population, settings, to_csv


def matrix(year, birthplaces, residents, sex=None):
    """`residents` gives each area's people from each of the birthplaces, which spaces divide."""
    rows = [
        [year, area, birthplace, sex, persons]
        for area, cells in residents.items()
        for birthplace, persons in zip(birthplaces.split(), cells, strict=True)
    ]
    return to_csv("year,area,birthplace,sex,persons", rows)


def moves(*rows, header="origin,area,persons"):
    return f"start_year,end_year,{header}\n" + "".join(f"1995,2000,{row}\n" for row in rows)


def egypt_as_printed():
    """{(birthplace, area): persons}, totals included, with the one misspelled heading mended."""
    path = shared_data() / "data/manual_vi/un1986-tab1-united-arab-republic-1960.csv"
    _, *rows = list(csv.reader(path.read_text("utf-8-sig").splitlines()))[2:]
    places = [row[0] for row in rows[:-1]] + ["total"]
    return {
        (birthplace, area): int(cell.replace(",", ""))
        for birthplace, row in zip(places, rows, strict=True)
        for area, cell in zip(places, row[1:], strict=True)
    }


def egypt():
    rows = [[1960, *places, persons] for places, persons in egypt_as_printed().items()]
    return {"birthplaces": to_csv("year,birthplace,area,persons", rows)}


def korea():
    text = (shared_data() / "data/flows/korea_flows.csv").read_text("utf-8")
    _, *rows = csv.reader(text.splitlines())
    people = {(year, area, "0+", persons) for year, _, area, _, persons in rows}
    return {
        "moves": to_csv(
            "start_year,end_year,origin,area,persons", [[int(row[0]) - 1, *row[:4]] for row in rows]
        ),
        "population": to_csv("year,area,age,persons", sorted(people)),
    }


def assam():
    folder = shared_data() / "cases/studies/indian_sub"
    return {path.stem.split("__")[1]: path for path in folder.iterdir()}


THREE = {"A": [100, 10, 5, 7], "B": [30, 200, 15, 0], "C": [20, 0, 300, 3]}
STREAMS = ["A,B,30", "B,A,10", "Overseas,A,500"]
ABROAD = "area,kind\nOverseas,abroad\n"

STUDIES = {
    "lifetime_egypt": egypt,
    "lifetime_korea": korea,
    "lifetime_assam": assam,
    "lifetime_three": {"birthplaces": matrix(1900, "A B C Overseas", THREE), "areas": ABROAD},
    "lifetime_part": {"birthplaces": matrix(1900, "A B C Elsewhere", THREE)},
    "lifetime_unknown": {
        "birthplaces": matrix(1900, "A B unknown", {"A": [80, 20, 10], "B": [5, 50, 0]})
    },
    "lifetime_ignored": {
        "birthplaces": matrix(1900, "A B unknown", {"A": [80, 20, 10], "B": [5, 50, 0]}),
        "settings": settings(unknown_birthplaces="ignore"),
    },
    "lifetime_lone": {"birthplaces": matrix(1900, "A B", {"A": [80, 20]})},
    "lifetime_nation": {
        "birthplaces": matrix(1900, "A B", {"A": [80, 20], "Nation": [130, 900]}),
        "areas": "area,kind\nNation,reference\n",
    },
    "lifetime_counties": {
        "birthplaces": matrix(1900, "State Other", {"A": [80, 20], "B": [50, 5]}),
        "areas": "area,parent\nA,State\nB,State\n",
    },
    "lifetime_misspelled": {
        "birthplaces": matrix(1900, "Norfolk Kent", {"Norflok": [80, 20], "Kent": [5, 50]})
    },
    "lifetime_by_sex": {
        "birthplaces": joined(
            *[
                matrix(year, "A B", {"A": [500, came], "B": [left, 900]}, sex)
                for year, came, left in [(1900, 100, 40), (1910, 150, 30)]
                for sex in ("male", "female")
            ]
        ),
        "survival_ratios": "start_year,end_year,sex,age,ratio\n"
        "1900,1910,,0+,0.8\n1900,1910,female,0+,0.9\n",
    },
    "lifetime_no_ratio": {
        "birthplaces": joined(
            *[matrix(year, "A B", {"A": [500, 10], "B": [20, 900]}) for year in (1900, 1910)]
        )
    },
    "lifetime_movers": {"moves": moves(*STREAMS), "areas": ABROAD},
    "lifetime_stayers": {"moves": moves(*STREAMS, "A,A,360", "B,B,400"), "areas": ABROAD},
    "lifetime_excluding": {
        "moves": moves(*STREAMS, "A,A,360", "B,B,400", "C,C,900", "C,A,70", "B,C,5"),
        "areas": ABROAD,
        "boundaries": "year,area,region,weight\n1995,C,excluded,1\n2000,C,excluded,1\n",
    },
    "lifetime_ages": {
        "moves": moves("A,B,5+,30", "B,A,5+,10", header="origin,area,age,persons"),
        "population": population("0-4 5+", {(2000, "A"): [99, 150], (2000, "B"): [99, 250]}),
    },
}
