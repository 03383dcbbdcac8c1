"""Sound studies, each small enough to be worked by hand in the test that reads it."""

from harness import shared_data
from tables import TWO_AREAS, joined, population, settings, to_csv

FIVES = " ".join(f"{age}-{age + 4}" for age in range(0, 55, 5)) + " 55+"
UNEVEN = [90, 120, 60, 0, 75, 200, 140, 30, 35, 80, 20, 50]


def us_states():
    folder = shared_data() / "studies" / "us_states"
    return {path.stem.split("__")[1]: path for path in folder.glob("*.csv")}


def sutch_table_1():
    """Virginia's enslaved women aged 20-29 in 1850, once for each ratio that Table 1 tries."""
    ratios = ["0.75", "0.76", "0.77", "0.78", "0.79", "0.80", "0.81"]
    return {
        "population": joined(
            population("20-29", {(1850, ratio): [36974] for ratio in ratios}),
            population("30-39", {(1860, ratio): [26090] for ratio in ratios}),
        ),
        "survival_ratios": to_csv(
            "start_year,end_year,area,age,ratio", [[1850, 1860, r, "30-39", r] for r in ratios]
        ),
        "settings": settings(method="published_ratio"),
    }


def women_and_children():
    """Every ratio is 1. The town gains 10 women in each cohort, which the country loses."""
    counts = {}
    for area, gain, children in [("Town", 10, [66, 132]), ("Country", -10, [54, 27])]:
        for sex in ["male", "female"]:
            counts[1900, area, sex] = [100] * 12
            moved = gain if sex == "female" else 0
            counts[1910, area, sex] = [*children, *[100 + moved] * 9, 300]
    return population(FIVES, counts, "year,area,sex")


def misfit(years):
    return population(
        FIVES,
        {
            (2000, "A"): UNEVEN,
            (2000, "B"): [100] * 12,
            (2000 + years, "A"): [80] * 12,
            (2000 + years, "B"): [95] * 12,
        },
    )


MESSY = (
    "\ufeff Year , AREA ,Age,Persons\r\n"
    "1900,North,0 – 9,100\r\n1900,north ,10--19, 80\r\n\r\n1900,North,20 +,120\r\n,,,\r\n"
    '1900,South,0—9,200\r\n1900,SOUTH,10-19,100.0\r\n1900,South,20+,"200"\r\n'
    "1910,North,0-9,50\r\n1910,North,10-19,110\r\n1910,North,20+,150\r\n1910,North,Unknown,-\r\n"
    "1910,South,0-9,70\r\n1910,South,10-19,160\r\n1910,South,20+,250\r\n1910,South,TOTAL,480\r\n"
)
CORRECTIONS = "year,area,age,operation,printed,value,reason\n"
BOUNDARIES = "year,area,region,weight\n"
MIGRANTS = "start_year,end_year,direction,basis,age_at,age,persons\n"
RATIOS = "start_year,end_year,area,age,ratio\n"
NORTH = "".join(line for line in TWO_AREAS.splitlines(keepends=True) if "South" not in line)
WITH_UNKNOWN = TWO_AREAS + (
    "1900,North,unknown,30\n1900,South,unknown,10\n1910,North,unknown,31\n1910,South,unknown,49\n"
)

STUDIES = {
    "us_states": us_states,
    "basic_table_1": sutch_table_1,
    "basic_plain": {"population": TWO_AREAS},
    "basic_reverse": {"population": TWO_AREAS, "settings": "Setting,Value\nEstimator, Reverse\n"},
    "basic_messy": {"population": MESSY},
    "basic_numbers": {
        "population": population(
            "0+",
            {
                (1900, "01001"): ["1,234,567"],
                (1900, "01002"): ["1 234.5"],
                (1900, "01003"): ["1,21,08,54,977"],
                (1900, "01004"): ["12'345"],
                (1900, "01005"): ["1e+05"],
            },
        )
    },
    "basic_three": {
        "population": joined(
            TWO_AREAS,
            population(
                "0-9 10-19 20+", {(1920, "North"): [1, 30, 200], (1920, "South"): [1, 30, 135]}
            ),
        )
    },
    "basic_corrected": {
        "population": TWO_AREAS + "1900,North,total,310\n",
        "corrections": CORRECTIONS
        + "1900,North,0-9,replace,100,110,Misread\n1900,North,,scale,,2,Half lost\n"
        + "1900,North,10+,add,,100,Soldiers\n",
    },
    "basic_regrouped": {
        "population": joined(
            population("0-9 10+", {(1900, "Old"): [100, 200], (1900, "Isle"): [7, 9]}),
            population(
                "0-9 10-19 20+",
                {
                    (1910, "East"): [1, 20, 30],
                    (1910, "West 1"): [2, 30, 50],
                    (1910, "West 2"): [3, 20, 60],
                    (1910, "Frontier"): [4, 20, 20],
                },
            ),
        ),
        "boundaries": BOUNDARIES
        + "1900,Old,East,0.25\n1900,Old,West,0.75\n1900,Isle,excluded,1\n"
        + "1910,West 1,West,1\n1910,West 2,West,1\n",
        "areas": "area,name,kind\nFrontier,The frontier,new\n",
    },
    "basic_city": {
        "population": joined(
            TWO_AREAS,
            population("0-9 10+", {(1900, "City"): [40, 100]}),
            population("0-9 10-19 20+", {(1910, "City"): [10, 60, 90]}),
            "\n1910,total,total,790\n1910,Nation,20+,400\n",
        ),
        "areas": "area,parent,remainder\nCity,South,\nSouth,Nation,Rest of South\nNorth,Nation,\n",
    },
    "basic_bands": {
        "population": joined(
            population(
                "0 1-4 0-4 5-9 10-14 15-19 20-39 40+",
                {(1900, area): [1, 2, 3, 4, 8, 16, 32, 64] for area in "AB"},
            ),
            population(
                "0-9 10-14 15-19 20-29 30-39 40-49 50-59 60+",
                {(1910, area): [1, 2, 4, 8, 16, 32, 64, 128] for area in "AB"},
            ),
        )
    },
    "basic_open_age": {"population": women_and_children(), "settings": settings(open_age=40)},
    "basic_late_start": {
        "population": joined(
            TWO_AREAS, population("10-19 20+", {(1900, "C"): [0, 0], (1910, "C"): [999, 0]})
        )
    },
    "basic_prorated": {"population": WITH_UNKNOWN},
    "basic_own_cohort": {
        "population": WITH_UNKNOWN,
        "settings": settings(unknown_ages="own_cohort"),
    },
    "basic_all_unknown": {
        "population": joined(
            TWO_AREAS,
            population(
                "0-9 10-19 20+ unknown", {(1900, "C"): [0, 0, 0, 80], (1910, "C"): [0, 0, 0, 0]}
            ),
        )
    },
    "basic_unknown_sex": {
        "population": population(
            "0-9 10+",
            {
                (1900, "A", "male"): [30, 0],
                (1900, "A", "female"): [10, 0],
                (1900, "A", "unknown"): [4, 8],
                (1910, "A", "male"): [1, 1],
                (1910, "A", "female"): [1, 1],
            },
            "year,area,sex",
        ),
        "survival_ratios": RATIOS + "1900,1910,,10+,0.5\n",
    },
    "basic_eleven": {"population": misfit(11)},
    "basic_nine": {"population": misfit(9)},
    "basic_children": {"population": women_and_children()},
    "basic_no_children": {
        "population": women_and_children(),
        "settings": settings(child_method="none"),
    },
    "basic_reference": {
        "population": TWO_AREAS.replace("South", "Nation"),
        "areas": "area,kind\nNation,reference\n",
    },
    "basic_closed": {
        "population": TWO_AREAS,
        "external_migrants": MIGRANTS
        + "1900,1910,in,survivors,end,10+,67\n1900,1910,out,survivors,start,0-9,12\n",
    },
    "basic_supplied": {
        "population": TWO_AREAS,
        "survival_ratios": RATIOS
        + "1900,1910,,10-14,0.7\n1900,1910,,15-19,0.9\n1900,1910,South,10+,0.5\n",
    },
    "basic_lone": {"population": NORTH},
    "basic_empty": {
        "population": population(
            "0-9 10-19 20-29 30+",
            {
                (1900, "A"): [0, 10, 0, 0],
                (1900, "B"): [0, 10, 5, 5],
                (1910, "A"): [0, 3, 0, 0],
                (1910, "B"): [0, 4, 0, 8],
            },
        )
    },
    "basic_stand_in": {
        "birthplaces": population(
            "0-9 10-19 20+",
            {
                (1900, "North", "North"): [90, 70, 100],
                (1900, "North", "South"): [10, 10, 20],
                (1900, "South", "North"): [0, 0, 0],
                (1900, "South", "South"): [200, 100, 200],
                (1910, "North", "North"): [50, 80, 120],
                (1910, "North", "South"): [0, 30, 30],
                (1910, "South", "North"): [0, 0, 10],
                (1910, "South", "South"): [70, 160, 240],
            },
            "year,area,birthplace",
        )
    },
}
