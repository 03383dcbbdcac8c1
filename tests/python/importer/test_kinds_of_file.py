"""Made-up counts with the traits that other publishers' files were found to have."""

import pytest
from importer.running import as_xlsx, dry

ASH = "--year 1851 --area Ash"
TWO = "1851|Ash|0-4|120 1851|Ash|5+|730"
SEXES = "1851|Ash|female|0+|310 1851|Ash|male|0+|290"
# A file, its options, and the cells that are counted.
READ = {
    "a total in an unknown tongue": ("Age,n\n0-4,120\n5+,730\nLahat,850\n", ASH, TWO),
    "a row that the total doesn't need": (
        "Age,n\n0-4,120\n5+,730\nOf working age,400\nTotal,850\n",
        ASH,
        TWO,
    ),
    "a row that makes up the total": (
        "Age,n\n0-4,120\n5+,730\nHindi alam,150\nTotal,1000\n",
        ASH,
        f"{TWO} 1851|Ash|unknown|150",
    ),
    "months within the first year": (
        "Age,n\n0,120\n2 months,70\n9 months,50\n1+,730\nTotal,850\n",
        ASH,
        "1851|Ash|0|120 1851|Ash|1+|730",
    ),
    "only months for the first year": (
        "Age,n\nUnder 6 months,70\n6 to 11 months,50\n1+,730\n",
        ASH,
        "1851|Ash|0|120 1851|Ash|1+|730",
    ),
    "one age under two labels": ("Age,n\nUnder 5,120\n0-4,...\n5+,730\n", ASH, TWO),
    "a mean over the whole table": (
        ",Mean year ended,Mean year ended\nAge,Male,Female\n0+,290,310\n",
        ASH,
        SEXES,
    ),
    "a lone total under the header": (
        "Area,Age,Way of asking\n,,Total\nAsh,0-4,120\n,5+,730\n",
        "--year 1851",
        TWO,
    ),
    "other columns beside the sexes": (
        "Age,Celibi,Male,Female,Total\n0+,77,290,310,600\n",
        ASH,
        SEXES,
    ),
    "a code beside each sex": ("Sex,Sex Code,Age,n\nMale,M,0+,290\nFemale,F,0+,310\n", ASH, SEXES),
    "Polish": ("Wiek;Mężczyźni;Kobiety;Ogółem\n0 i więcej;290;310;600\n", ASH, SEXES),
    "the same words before every age": (
        "Age,n\nResidents (all) 00-04,120\nResidents (all) 05-09,1\nResidents (all) 10+,2\n",
        ASH,
        "1851|Ash|0-4|120 1851|Ash|5-9|1 1851|Ash|10+|2",
    ),
    "panels side by side": (
        "Age,n,Age,n\n0,1,2,3\n1,2,3+,4\n",
        ASH,
        "1851|Ash|0|1 1851|Ash|1|2 1851|Ash|2|3 1851|Ash|3+|4",
    ),
    "the sex only in the total": (
        "Area,0-4,5+,Total males\nAsh,120,730,850\n",
        "--year 1851",
        "1851|Ash|male|0-4|120 1851|Ash|male|5+|730",
    ),
    "a surface is no area": ("name,Area (km2),0-4,5+\nAsh,12.5,120,730\n", "--year 1851", TWO),
    "how the ages are banded": (
        "Age group,Age band type,n\n0-4,5 years,120\n5+,broad,730\n",
        ASH,
        TWO,
    ),
    "a rule under the header": ("Area,0-4,5+\n,-,-\nAsh,120,730\n", "--year 1851", TWO),
    "ranges without their dash": ("Area,0 4,5+\nAsh,120,730\n", "--year 1851", TWO),
    "two apostrophes": (
        "Area,Age,n\nAsh's,0-4,120\nAsh’s,5+,730\n",
        "--year 1851",
        TWO.replace("Ash", "Ash's"),
    ),
    "town and country by their own names": (
        "DP,Área,0+\nAsh,Cabecera,1\nAsh,Rural_disperso,2\nAsh,Total,3\n",
        "--year 1851",
        "1851|Ash|Cabecera|0+|1 1851|Ash|Rural_disperso|0+|2",
    ),
    "numbered columns": (
        "Age,"
        + ",".join(f"{a}x ({n})" for n, a in enumerate("ABCDEFGHIJ", 2))
        + "\n0+"
        + ",1" * 10,
        "--year 1851",
        " ".join(f"1851|{a}x|0+|1" for a in "ABCDEFGHIJ"),
    ),
    "birthplaces with their total": (
        "Birthplace,Age,n\nKent,0+,1\nWales,0+,2\nTotal,0+,3\n",
        ASH,
        "1851|Ash|0+|3",
    ),
}
CELLS = [(area, age) for area in ("Ash", "Elm", "Oak", "Yew") for age in ("0-4", "5+")]
REFUSED = {
    "measures that overlap": (
        "Area,Age,Enumerated,Literate\n"
        + "".join(f"{a},{g},{900 + 37 * n},{400 + n * n}\n" for n, (a, g) in enumerate(CELLS)),
        "one may include the others",
    ),
    "a state beside some counties": (
        "Area,Type,0-4,5+\nLand,state,900,7000\nAsh,county,110,870\nElm,county,43,410\n",
        "mixes levels",
    ),
    "a coded nation beside some regions": (
        "Code,Name,0-4,5+\nX901,Sverige,900,7000\nX112,Ash,110,870\nX113,Elm,43,410\n",
        "counted twice",
    ),
    "a place that sounds like a mean": (
        "Khet,0-4,5+\nKep,120,7300\nMean Chey,410,9005\n",
        "Mean Chey=VALUE",
    ),
    "an unknown row and no total": (
        "Area,Age,n\nAsh,0-4,120\nAsh,5+,730\nAsh,Elders,90\n",
        "'Elders'",
    ),
}


@pytest.mark.parametrize("case", READ)
def test_reads(case):
    text, options, expected = READ[case]
    assert dry(text, options).counted == expected.split()


@pytest.mark.parametrize("case", REFUSED)
def test_refuses(case):
    text, expected = REFUSED[case]
    result = dry(text, "--year 1851")
    assert result.status == 1 and expected in result.err


def test_single_ages_under_a_title_with_remarks_beside_it():
    ages = list(range(7))
    rows = [["Persons by age", "", "", "Tell us:", "I need it next year"], []]
    rows += [["Code", "Name", "All ages", *ages], ["E01", "Ash", 280, *range(10, 80, 10)]]
    assert ": 280 people in 7 cells" in dry(as_xlsx({"Data": rows}), "--year 1851").err


def test_a_title_that_speaks_of_one_sex_gets_a_warning():
    assert "give --sex" in dry("Table 4. Kent males\n\nAge,n\n0+,5\n", ASH).err


def test_a_title_that_only_names_a_sex_gives_it():
    assert dry("Males by age\n\nAge,n\n0+,5\n", ASH).lines == ["1851|Ash|male|0+|5"]


def test_a_misspelt_area_gets_a_warning():
    rows = "".join(f"{area},{age},{age * 7 % 5}\n" for area in ("Ash", "Elm") for age in range(6))
    assert "'Elk' have far fewer" in dry(f"area,age,n\n{rows}Elk,6,1\n", "--year 1851").err


def test_counts_under_the_name_of_a_class_are_no_subgroups():
    rows = "".join(f"P{n}x,{5000 + n**3},{n + 9},{70 - n}\n" for n in range(30))
    result = dry(f"area,citizen,0-4,5+\n{rows}", "--year 1851 --where column=[0-9]")
    assert ": 2,370 people" in result.err and "subgroup" not in result.rows[0]


@pytest.mark.parametrize("value", ["0", "unknown"])
def test_a_label_for_a_sign_leaves_an_area_of_that_name(value):
    lines = dry("area,0-4,5+\nX,1,2\nY,X,4\n", f"--year 1851 --label X={value}").lines
    assert lines == ["1851|X|0-4|1", "1851|X|5+|2", f"1851|Y|0-4|{value}", "1851|Y|5+|4"]
