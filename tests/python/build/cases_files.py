"""Files as people save them: some only untidy, some that can't be read."""

import csv
import io
import random

HEADER = "year,area,age,persons\n"
ROWS = "".join(
    f"{year},{area},{age},100\n"
    for year in (1900, 1910)
    for area in ("North", "South")
    for age in ("0-9", "10-19", "20+")
)


def population(content):
    return {"population": content}


def random_areas(count, letters, ends):
    """CSV from Python's own writer, and each of its rows as (line, area, name, source)."""
    chance = random.Random(1)
    text, rows = io.StringIO(), []
    text.write('"area",name,source' + ends[0])
    for number in range(count):
        cells = ["".join(chance.choices(letters, k=chance.randint(0, 4))) for _ in range(2)]
        line = len(io.StringIO(text.getvalue(), newline=None).readlines()) + 1
        rows.append((line, f"a{number}", *(cell or None for cell in cells)))
        row = io.StringIO()
        quoting = chance.choice([csv.QUOTE_ALL, csv.QUOTE_MINIMAL])
        csv.writer(row, quoting=quoting).writerow([f"a{number}", *cells])
        text.write(row.getvalue()[:-2] + "".join(chance.choices(ends, k=chance.randint(1, 3))))
    return "\ufeff" + text.getvalue(), rows


def large(first_cell):
    """Enough cells to be read where they stand: 500 areas of single ages, with 100 in each."""
    ages = [*map(str, range(99)), "99-104", "105+"]
    rows = [
        f"{year},{area:03},{age},100,\n"
        for year in (1900, 1910)
        for area in range(500)
        for age in ages
    ]
    rows[0] = f"1900,000,0,{first_cell}, p. 1 \n"
    rows[1] = "1900,000,1,unknown,\n"
    return population(HEADER.replace("\n", ",source\n") + "".join(rows) + "1910,000,total,10100,\n")


RANDOM = {
    "files_lf": random_areas(200, 'aé," \\#\x1f', ["\n"]),
    "files_crlf": random_areas(200, 'aé," \\#', ["\r\n"]),
    "files_mixed": random_areas(200, "aé, ", ["\r\n", "\n", "\r"]),
    "files_spanning": random_areas(200, 'aé," \n', ["\n"]),
}

STUDIES = {
    **{study: {"areas": text} for study, (text, _) in RANDOM.items()},
    "files_untidy": {
        "population": HEADER + ROWS.replace("North", "01001"),
        "areas": (
            "\ufeff\r\n"
            " Area ,NAME,source,\r\n"
            "01001,Autauga,,\n"
            "\n"
            ",,,\r\n"
            '"South","Deep, deep South","",\n'
            'a, "The ""old"" town" ,5" ruler,\r\n'
            'b,"Two\r\nlines, and\n\nmore",x,\n'
            "c,back\\slash # kept,NULL,"
        ),
    },
    "files_pages": population(
        HEADER.replace("\n", ",source\n") + ROWS.replace("\n", ",234\n")[:-4] + "235\n"
    ),
    "files_one_page": population(
        HEADER.replace("\n", ",source\n") + ROWS.replace("\n", ",\n")[:-1] + '"234"\n'
    ),
    "files_mac": population((HEADER + ROWS).replace("\n", "\r")),
}

BROKEN = {
    "files_ragged": population(
        HEADER + '1900,"A\nB",0+,5\n\n1900,C,0+,1,234\n1900,D,0+\n1900,E,0+,7,\n'
    ),
    "files_split_number": population(
        "year,area,age,persons,source\n1900,A,0+,1,234\n1900,B,0+,5,p. 7\n1900,C,0+,7,\n"
    ),
    "files_split_numbers": population(
        "year,area,age,persons,source\n1900,A,0+,1,500\n1900,B,0+,2,500\n1900,C,0+,12,034.5\n"
    ),
    "files_open_quote": population(HEADER + '1900,A,0+,5\n1900,"B,0+,5\n1900,C,0+,5\n'),
    "files_quote_closed_later": population(HEADER + '1900,"A,0+,5\n1900,"B",0+,5\n'),
    "files_unnamed_column": population("year,area,age,persons,\n1900,A,0+,1,234\n"),
    "files_header_quote": population('year,area,age,"persons\n1900,A,0+,5\n'),
    "files_columns": population("year,area,Area,age,it's {{ people }}\n1900,A,A,0+,5\n"),
    "files_semicolons": population((HEADER + ROWS).replace(",", ";")),
    "files_tabs": population((HEADER + ROWS).replace(",", "\t")),
    "files_no_header": population(ROWS),
    "files_empty": population(""),
    "files_utf16": population((HEADER + ROWS).encode("utf-16-le")),
    "files_large_negative": lambda: large("-5"),
    "files_unknown_table": {"populaton": HEADER + ROWS},
}

AUDITED = {
    "files_total": population(HEADER + ROWS + "1900,North,total,301\n"),
    "files_large": lambda: large("12.5"),
}
