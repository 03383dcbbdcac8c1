"""Labels in the languages of the vocabulary, and in those that it lacks."""

import pytest
from importer.running import as_csv, dry

from intercensal._importer.labels.ages import read_age
from intercensal._importer.labels.words import named_exactly, read_year

CELLS = [
    f"2020|Elm|{sex}|{age}|{persons}"
    for sex, figures in (("female", (12, 22, 32, 42)), ("male", (11, 21, 31, 41)))
    for age, persons in zip(("0-4", "5-9", "10-14", "15+"), figures, strict=True)
]
# The header over the ages, the total, the sexes, and the four age groups.
TABLES = {
    "Chinese": ("年龄|合计|男|女|0-4岁|5-9岁|10-14岁|15岁及以上", ""),
    "Japanese": ("年齢|総数|男|女|5歳未満|５～９歳|10～14歳|15歳以上", ""),
    "Korean": ("연령별|계|남자|여자|4세 이하|5~9세|10~14세|15세 이상", ""),
    "Russian": ("Возраст|Оба пола|Мужчины|Женщины|до 5 лет|5-9|10–14 лет|15 и старше", ""),
    "Italian": ("Età|Totale|Maschi|Femmine|fino a 4 anni|da 5 a 9|10-14 anni|15 anni e più", ""),
    "Dutch": ("Leeftijd|Totaal|M|V|0 tot 5 jaar|5 tot 10 jaar|10 tot 15 jaar|15 jaar of ouder", ""),
    "Danish": ("Alder|I alt|Mænd|Kvinder|0-4 år|5-9 år|10-14 år|15 år og derover", ""),
    "Swedish": ("Ålder|Totalt|Män|Kvinnor|0-4 år|5-9 år|10-14 år|15+ år", ""),
    "Finnish": ("Ikä|Yhteensä|Miehet|Naiset|alle 5|5 - 9|10 - 14 vuotta|15 -", ""),
    "Icelandic": ("Aldur|Alls|Karlar|Konur|0-4 ára|5-9 ára|10-14 ára|15 ára og eldri", ""),
    "Spanish letters": ("Edad|Total|V|M|0-4|5-9|10-14|15 y más", ""),
    "Latvian, by suffixes": ("Age|T|M|F|0-4 gadi|5-9 gadu|10-14 gadi|15 gadi un vairāk", ""),
    "Estonian, taught": (
        "Age|Total|Mehed|Naised|0-4|5-9|10-14|15 ja vanemad",
        "--label mehed=male --label naised=female --label vanemad=over",
    ),
}


@pytest.mark.parametrize("language", TABLES)
def test_a_table_reads_the_same_in_every_language(language):
    words, options = TABLES[language]
    words = words.split("|")
    rows = [[age, 20 * n + 3, 10 * n + 1, 10 * n + 2] for n, age in enumerate(words[4:], 1)]
    result = dry(as_csv([words[:4], *rows]), f"--year 2020 --area Elm {options}")
    assert sorted(result.counted) == sorted(CELLS)


@pytest.mark.parametrize(
    ("pattern", "sexes", "ages", "options"),
    [
        ("2020년04월_{}_{}", "남 여", "0~4세 5~9세 10~14세 15세이상", ""),
        ("{}_{}", "Vyr Mot", "0-4metų 5-9metų 10-14metų 15+metų", "--label vyr=male --label mot=f"),
        ("{}_{}", "M F", "00_04 05_09 10_14 agee", "--label agee=15+"),
    ],
)
def test_words_are_read_inside_joined_headers(pattern, sexes, ages, options):
    headers = [pattern.format(sex, age) for sex in sexes.split() for age in ages.split()]
    rows = [["area", *headers], ["Elm", 11, 21, 31, 41, 12, 22, 32, 42]]
    result = dry(as_csv(rows), f"--year 2020 {options}")
    assert sorted(result.lines) == sorted(CELLS)


def test_codes_that_run_together_are_ranges_beside_others():
    table = "area,AGE04,AGE59,AGE1014,AGE1519,AGE2024,AGE25PLUS\nElm,1,2,3,4,5,6\n"
    ages = [row["age"] for row in dry(table, "--year 2020").rows]
    assert ages == ["0-4", "5-9", "10-14", "15-19", "20-24", "25+"]


def test_a_suffix_that_tells_rows_apart_is_not_taken_for_years():
    rows = [[f"{age} {word}", 5] for word in ("tāne", "wāhine") for age in ("0-4", "5-9", "10+")]
    lines = dry(as_csv([["group", "persons"], *rows]), "--year 2020 --area Elm").lines
    assert "2020|Elm|wāhine|5-9|5" in lines


def test_a_taught_word_leaves_names_alone():
    table = "area,sex,age,persons\nK Street,K,0+,5\nIndian Creek,K,0+,7\n"
    lines = dry(table, "--year 2020 --label K=female --label Indian=White").lines
    assert lines == ["2020|Indian Creek|female|0+|7", "2020|K Street|female|0+|5"]


@pytest.mark.parametrize(
    ("label", "age"),
    [
        ("85p", "85+"),
        ("85_P", None),
        ("T_5", None),
        ("85<", None),
        ("0 t/m 4", "0-4"),
        ("3개월", None),
    ],
)
def test_letters_beside_an_age(label, age):
    assert read_age(label) == age


def test_years_and_their_headers():
    labels = ["2011K1", "2011-Q3", "平成23年10月1日", "2011년 4월", "令和元年"]
    assert list(map(read_year, labels)) == ["2011", "2011", "2011", "2011", "2019"]
    assert (named_exactly("År"), named_exactly("AR")) == ("year", "")


def test_joined_labels_that_are_given_one_name_are_added_up():
    table = "area,White >> 0+,Indian >> 0+,Free >> Old,Free >> Aged\nElm,5,7,1,2\n"
    options = "--year 1860 --label Indian=White --label Old=0+ --label Aged=0+"
    assert dry(table, options).lines == ["1860|Elm|Free|0+|3", "1860|Elm|White|0+|12"]
