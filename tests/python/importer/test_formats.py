"""One small table, and a few persons, in every format that has a specification."""

import bz2
import gzip
import io
import json
import lzma
import zipfile
from pathlib import Path

import pandas as pd
import pyreadstat
import pytest
from importer.running import as_csv, dry, saved

from intercensal._importer.read import limits

CSV = """year,area,sex,age,persons
2021,E1,male,0-4,11
2021,E1,male,5+,120
2021,E1,female,0-4,13
2021,E1,female,5+,140
2021,E2,male,0-4,21
2021,E2,male,5+,70
2021,E2,female,0-4,23
2021,E2,female,5+,90
"""
ROWS = [line.split(",") for line in CSV.splitlines()[1:]]
CELLS = sorted("|".join(row) for row in ROWS)
FIGURES = [int(row[-1]) for row in ROWS]
CODES = {"male": "M", "female": "F", "0-4": "Y_LT5", "5+": "Y_GE5"}

PX = """CHARSET="ANSI";CODEPAGE="iso-8859-2";LANGUAGE="hu";LANGUAGES="hu","en";
NOTE="a; b = c";UNITS="ezer fő";UNITS[en]="1000 persons";
STUB="település","nem";STUB[en]="place","sex";HEADING="kor","év";HEADING[en]="age","when";
VALUES("település")="Győr","Pécs";VALUES[en]("place")="Győr","Pécs";CODES("település")="E1","E2";
VALUES("nem")="férfi","nő";VALUES[en]("sex")="Males","Females";
VALUES("kor")="0-4","5-";VALUES[en]("age")="0 - 4","5 and "
"over";VALUES("év")="2021";VALUES[en]("when")="2021";TIMEVAL[en]("when")=TLIST(A1),"2021";
DATA=
0.011 0.12 0.013 0.140
0.021 0.07 0.023 0.09;
""".encode("iso8859-2")
KEYED_PX = """CHARSET="ANSI";STUB="area","sex";HEADING="age";VALUES("area")="Elm","Oak";
VALUES("sex")="male","female";CODES("sex")="1","2";VALUES("age")="0-4","5+";
KEYS("area")=VALUES;KEYS("sex")=CODES;
DATA="Oak","2",7 "-"
"Elm","1",5 6;"""


def json_stat(values=FIGURES, measures=("Population",), version=2):
    described = {
        "C": {"label": "contents", "category": {"label": {m[0]: m for m in measures}}},
        "R": {"label": "terület", "category": {"index": {"E2": 1, "E1": 0}}},
        "S": {"label": "sex", "category": {"index": ["M", "F"], "label": {"M": "A", "F": "B"}}},
        "A": {"label": "age", "category": {"index": ["1", "2"], "label": {"1": "0-4", "2": "5+"}}},
        "T": {"label": "időszak", "category": {"index": ["2021"]}},
    }
    frame = {
        "id": list(described),
        "size": [len(measures), 2, 2, 2, 1],
        "role": {"time": ["T"], "geo": ["R"], "metric": ["C"]},
    }
    if version == 1:
        return json.dumps({"dataset": {"dimension": described | frame, "value": values}})
    return json.dumps({"class": "dataset", **frame, "dimension": described, "value": values})


def sdmx(header, row):
    body = (
        row.format(*(CODES.get(c, c) for c in cells), *cells, int(cells[4]) / 1000)
        for cells in ROWS
    )
    return "\n".join([header, *body])


def zipped(**files):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, content in files.items():
            archive.writestr(f"download/{name}.csv", content)
    return data.getvalue()


def download(figures):
    labels = [f"Estimate!!{sex.title()}!!Total population!!AGE!!{age}" for *_, sex, age, _ in ROWS]
    labels[4:] = ["Margin of Error!!Male!!AGE!!0-4", "Estimate!!Male!!SELECTED AGE CATEGORIES!!0-2"]
    codes = [*(f"S0101_C03_00{n}E" for n in range(4)), "S0101_C03_001M", "S0101_C03_020E"]
    rows = [["GEO_ID", "NAME", *codes, ""], ["Geography", "Geographic Area Name", *labels, ""]]
    rows += [
        [f"E{n + 1}", f"Tract {n}; Elm", *figures[4 * n : 4 * n + 4], "*****", 5, ""]
        for n in (0, 1)
    ]
    return as_csv(rows)


VIEW = """\
"Label (Grouping)","E1!!Estimate","E1!!Margin of Error","E2!!Estimate","E2!!Margin of Error"
"Total:","284","±9","204","±9"
"\xa0\xa0Male:","131","±9","91","±9"
"\xa0\xa0\xa0\xa0Under 5 years","11","±9","21","±9"
"\xa0\xa0\xa0\xa05 years and over","120","±9","70","±9"
"\xa0\xa0Female:","153","±9","113","±9"
"\xa0\xa0\xa0\xa0Under 5 years","13","±9","23","±9"
"\xa0\xa0\xa0\xa05 years and over","140","±9","90","±9"
"""
PRINTOUT = """Population by age, and sex

Area   Age            Males   Females
-------------------------------------
E1     Under 5 years     11        13
       5 and over       120       140
E2     Under 5 years     21        23
       5 and over        70        90
"""
SAME = {
    "gzip": gzip.compress(CSV.encode()),
    "bzip2": bz2.compress(CSV.encode()),
    "xz": lzma.compress(CSV.encode()),
    "zip": zipped(table=CSV, table_MetaData="about it"),
    "a gzipped file in a zip": zipped(table=gzip.compress(json_stat().encode())),
    "PC-Axis": PX,
    "JSON-stat 2": json_stat(),
    "JSON-stat 1, sparse": json_stat(dict(reversed(list(enumerate(FIGURES)))), version=1),
    "JSON rows": json.dumps(pd.read_csv(io.StringIO(CSV)).to_dict("records")),
    "Eurostat": "freq,unit,sex,age,geo\\TIME_PERIOD\t2021 \n"
    + sdmx("", "A,NR,{2},{3},{1}\t{4} bep").lstrip(),
    "SDMX-CSV 1": sdmx(
        "DATAFLOW,LAST UPDATE,freq,sex,age,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG,UNIT_MULT",
        "ESTAT:X(1.0),01/02/24 11:00:00,A,{2},{3},{1},{0},{10},p,3",
    ),
    "SDMX-CSV 2 with names": sdmx(
        "STRUCTURE,STRUCTURE_ID,STRUCTURE_NAME,ACTION,FREQ,Frequency,REF_AREA,Reference area,"
        "SEX,Sex,AGE,Age,TIME_PERIOD,Time period,OBS_VALUE,Observation value,UNIT_MULT,Multiplier",
        "DATAFLOW,X(1.0),People,I,A,Annual,{1},{1},{2},{7},{3},{8},{0},,{4},,0,Units",
    ),
    "data.census.gov": zipped(**{"T-Data": download(FIGURES), "T-Column-Metadata": "a,b"}),
    "data.census.gov, as shown": VIEW,
    "a printout": PRINTOUT,
}


@pytest.mark.parametrize("name", SAME)
def test_every_format_gives_the_same_cells(name):
    assert sorted(dry(SAME[name], "--year 2021").counted) == CELLS


def frame():
    return pd.DataFrame(
        [[float(y), a, 1.0 + (s == "female"), g, float(n)] for y, a, s, g, n in ROWS],
        columns=["year", "area", "sex", "age", "persons"],
    )


@pytest.mark.parametrize("write", [pyreadstat.write_dta, pyreadstat.write_sav])
def test_stata_and_spss_are_read_by_their_labels(write, monkeypatch):
    monkeypatch.setattr("intercensal._importer.read.stat_files._CELLS_AT_ONCE", 20)
    write(frame(), "table.bin", variable_value_labels={"sex": {1: "Male", 2: "Female"}})
    assert sorted(dry(Path("table.bin")).lines) == CELLS
    assert sorted(dry(Path("table.bin"), "--microdata --weight persons").lines) == CELLS


def test_rows_that_keys_leave_out_are_zeros():
    lines = dry(KEYED_PX, "--year 2021").lines
    assert len(lines) == 8
    assert [x for x in lines if not x.endswith("|0")] == [
        "2021|Elm|male|0-4|5",
        "2021|Elm|male|5+|6",
        "2021|Oak|female|0-4|7",
    ]


def test_the_census_api_is_read_by_the_layout_of_its_table():
    males = list(range(101, 124))
    figures = [2 * sum(males), sum(males), *males, sum(males), *males]
    names = [f"P12_{number:03}N" for number in range(1, 50)]
    rows = [["NAME", *names, "state", "county"], ["Elm", *map(str, figures), "01", "003"]]
    lines = dry(json.dumps(rows), "--year 2020").counted
    assert len(lines) == 46
    # P12_007N is males of 18 and 19, and P12_049N females of 85 and over.
    assert {"2020|01003|male|18-19|105", "2020|01003|female|85+|123"} <= set(lines)


def test_other_variables_of_the_api_need_their_list():
    rows = json.dumps([["B99_001E", "B99_002E", "state"], ["5", "7", "01"]])
    assert "variables.json" in dry(rows, "--year 2020").err
    labels = {"B99_001E": "Estimate!!Total:!!Under 18 years", "B99_002E": "Estimate!!Total:!!18+"}
    saved(json.dumps({"variables": {k: {"label": v} for k, v in labels.items()}}), "variables.json")
    assert dry(rows, "--year 2020").lines == ["2020|01|0-17|5", "2020|01|18+|7"]


def ddi(structure, *variables):
    body = "".join(
        f'<var name="{name}" dcml="{decimals}" rectype="{records}"><labl>{name} weight</labl>'
        f'<location StartPos="{start}" EndPos="{end}"/>'
        + "".join(f"<catgry><catValu>{c}</catValu><labl>{x}</labl></catgry>" for c, x in labels)
        + "</var>"
        for name, start, end, decimals, records, labels in variables
    )
    return saved(
        '<?xml version="1.0"?><codeBook xmlns="ddi:codebook:2_5"><fileDscr><fileTxt>'
        f'<fileName>usa_1.dat</fileName><fileStrc type="{structure}"/></fileTxt></fileDscr>'
        f"<dataDscr>{body}</dataDscr></codeBook>",
        "usa_1.xml",
    )


@pytest.mark.parametrize("structure", ["rectangular", "hierarchical"])
def test_an_ipums_extract_is_labelled_and_weighted(structure):
    counties = [("01", "O'Brien"), ("02", "Lake"), ("03", "Lake")]
    ages = [("000", "Less than 1 year old"), ("001", "1 (1+ in 1850)")]
    data, start = ("H01\nP000001050\nP001000200\nH03\nP001000300\n", 2)
    if structure == "rectangular":
        data, start = ("P01000001050\nP01001000200\nP03001000300\n", 4)
    codebook = ddi(
        structure,
        ("RECTYPE", 1, 1, 0, "H P", []),
        ("COUNTY", 2, 3, 0, "H", counties),
        ("AGE", start, start + 2, 0, "P", ages),
        ("PERWT", start + 3, start + 8, 2, "P", []),
    )
    assert "put usa_1.dat.gz beside it" in dry(Path(codebook), "--microdata --year 1900").err
    saved(gzip.compress(data.encode()), "usa_1.dat.gz")
    for name in ("usa_1.dat.gz", codebook):
        assert "--microdata" in dry(Path(name), "--year 1900").err
        lines = dry(Path(name), "--microdata --year 1900").lines
        assert [line for line in lines if not line.endswith("|0")] == [
            "1900|Lake #3|1|3",
            "1900|O'Brien|0|10.5",
            "1900|O'Brien|1|2",
        ]
    saved(gzip.compress(data.encode()[:-3]), "usa_1.dat.gz")
    assert "cut short" in dry(Path(codebook), "--microdata --year 1900").err


REFUSED = {
    "is a PDF": b"%PDF-1.7",
    "is SDMX-ML": '<?xml version="1.0"?><m:Data xmlns:m="http://www.sdmx.org/x"/>',
    "is SDMX-JSON": '{"meta": {}, "data": {}}',
    "is an R data file": gzip.compress(b"RDX3\nX\n"),
    "is a map": '{"features": []}',
    "'a.csv', 'b.csv'. Name the one": zipped(a=CSV, b=CSV),
    "can't be unpacked": gzip.compress(CSV.encode())[:-20],
    "has 7 figures, and its VALUES call for 8": PX.replace(b" 0.09", b""),
    "its unit is 'per cent'": PX.replace(b"1000 persons", b"per cent"),
    "doesn't fit its KEYS": KEYED_PX.replace('"Oak","2"', '"Oak","3"'),
    "values don't fit its dimensions": json_stat(FIGURES[1:]),
    "several measures: 'Population', 'Growth'": json_stat(FIGURES * 2, ("Population", "Growth")),
    "row 2: is not a row of cells": '[["a", "b"], ["1"]]',
}


@pytest.mark.parametrize("message", REFUSED)
def test_what_cant_be_read_is_named(message):
    result = dry(REFUSED[message], "--year 2021")
    assert result.status == 1
    assert message in result.err


def test_options_choose_a_file_and_a_measure():
    assert sorted(dry(zipped(a="none", b=CSV), "--sheet b").lines) == CELLS
    both = json_stat([1] * 8 + FIGURES, ("Growth", "Population"))
    assert sorted(dry(both, "--where contents=Population").lines) == CELLS


def test_limits_hold_for_what_a_small_file_would_become(monkeypatch):
    values = ",".join(f'"{number}"' for number in range(1000))
    cube = 'CHARSET="ANSI";STUB="a","b";HEADING="c";KEYS("a")=VALUES;'
    cube += "".join(f'VALUES("{name}")={values};' for name in "abc") + "DATA=;"
    assert "4,000,000,000 cells" in dry(cube).err
    far = (
        '<table:table table:name="S"><table:table-row table:number-rows-repeated="99999"/>'
        '<table:table-row><table:table-cell table:number-columns-repeated="1023"/>'
        '<table:table-cell office:value-type="float"/></table:table-row></table:table>'
    )
    with zipfile.ZipFile("far.ods", "w") as archive:
        archive.writestr("content.xml", far)
    assert "column AMJ and row 100,000" in dry(Path("far.ods")).err
    monkeypatch.setattr(limits, "MAX_BYTES", 1000)
    assert "more than the limit" in dry(gzip.compress(b"0," * 1000)).err


def write_xlsx(rows):
    import openpyxl

    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for cell in book.active["A"]:
        cell.number_format = "00000"
    book.save("book")


def write_xls(rows):
    import xlwt

    book = xlwt.Workbook()
    sheet = book.add_sheet("S")
    for r, row in enumerate(rows):
        for c, value in enumerate(row):
            sheet.write(r, c, value, xlwt.easyxf(num_format_str="0" if c else "00000"))
    book.save("book")


def write_ods(rows):
    from odf.opendocument import OpenDocumentSpreadsheet
    from odf.table import Table, TableCell, TableRow
    from odf.text import P

    book, table = OpenDocumentSpreadsheet(), Table(name="S")
    for row in rows:
        table.addElement(line := TableRow())
        for column, value in enumerate(row):
            kind = (
                {"valuetype": "string"}
                if isinstance(value, str)
                else {"valuetype": "float", "value": value}
            )
            line.addElement(cell := TableCell(**kind))
            cell.addElement(P(text=value if column or isinstance(value, str) else f"{value:05}"))
    book.spreadsheet.addElement(table)
    book.save("book")


@pytest.mark.parametrize("write", [write_xlsx, write_xls, write_ods])
def test_a_code_keeps_the_zeros_that_its_cell_shows(write):
    write([["county", "age", "persons"], [1001, "0+", 7], [36061, "0+", 9]])
    assert dry(Path("book"), "--year 2020").lines == ["2020|01001|0+|7", "2020|36061|0+|9"]


@pytest.mark.parametrize(
    ("name", "encoding"),
    [("Suðurnes", "latin-1"), ("Norðurland", "latin-1"), ("Međimurska", "cp1250")],
)
def test_icelandic_is_told_from_croatian(name, encoding):
    content = f"year,area,age,persons\n2011,{name},0+,5\n".encode(encoding)
    assert dry(content).lines == [f"2011|{name}|0+|5"]
