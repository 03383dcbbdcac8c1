"""The stages of an import, in their order. Each takes the last one's result and changes nothing.

    read        the file     -> Sheet     rows of text
    layout      Sheet        -> Layout    tables, with their headers, labels and counts
    dimensions  Layout       -> Table     cells, with a value in each column of the seed
    totals      Table        -> Marked    which of them are totals
    write       Marked       -> Seed      rows
    verify      Reading      -> Verdict   or a refusal

`labels` says what a printed word means, for any of them. Person records go from the file to a seed
in `microdata`, lists such as `areas` in `lists` and `crosswalks`, and what happened between
censuses in `periods`. The last two check what they read against the study, each in its own way.
"""

from intercensal._importer.crosswalks import read_crosswalk
from intercensal._importer.dimensions.assign import read_table
from intercensal._importer.layout.blocks import Layout
from intercensal._importer.layout.choose import find_layout
from intercensal._importer.lists import find_list, read_list
from intercensal._importer.periods import read_periods
from intercensal._importer.read.files import read_sheets
from intercensal._importer.read.nhgis import label_extract
from intercensal._importer.read.sheet import Sheet
from intercensal._importer.read.sheets import choose_sheets
from intercensal._importer.reading import Extent, LeftOut, Reading, Rectangle, Study
from intercensal._importer.request import Request, Seed
from intercensal._importer.spellings import match_spellings
from intercensal._importer.totals.marking import Marked, mark_totals
from intercensal._importer.verify.checks import Verdict, verify, verify_records
from intercensal._importer.write.census_days import keep_census_days
from intercensal._importer.write.rows import to_seed
from intercensal._importer.write.summary import note_reading


def _reading(sheets: list[Sheet], layout: Layout, marked: Marked, request: Request) -> Reading:
    table = marked.table
    seed, rows = to_seed(marked, request)
    left_out = [
        LeftOut(part.reason, Rectangle(part.sheet, part.rows, part.columns), part.asked)
        for part in layout.skipped
    ]
    asked = any(part.asked for part in (*left_out, *table.cells.left_out))
    return Reading(
        seed=seed,
        sheets=sheets,
        tables=[Extent(b.number, b.header, b.body, b.stubs, b.values) for b in layout.blocks],
        used=table.cells.places(),
        rows=rows,
        left_out=[*left_out, *table.cells.left_out],
        units=table.units,
        guessed=next(
            (table[k].name for k in table.dimensions if table[k].guessed and k == "subgroup"), ""
        ),
        narrowed=frozenset(kind for kind in table.dimensions if asked and table[kind].narrowed),
    )


def read_labelled(sheets: list[Sheet], study: Study, request: Request) -> Reading:
    layout = find_layout(sheets, request)
    table = read_table(layout, request)
    marked = mark_totals(table, study.explained, request)
    reading = _reading(sheets, layout, marked, request)
    note_reading(marked.table, reading, request)
    years = (label.printed for f in marked.table.cells.of_kind("year") for label in f.present)
    keep_census_days(reading.seed, years, request)
    return reading


def import_table(study: Study, request: Request) -> tuple[Seed, Verdict]:
    sheets = read_sheets(request)
    if len(sheets) == 1 and request.measure and (extract := label_extract(sheets[0], request)):
        sheets = [extract]
    else:
        sheets = choose_sheets(sheets, request)
        if seed := read_periods(sheets, request) or read_crosswalk(sheets, request):
            return seed, Verdict()
        census = request.measure == "persons" and request.requires("year")
        if not census and (found := find_list(sheets, request)):
            return read_list(*found, request), Verdict()
    reading = read_labelled(sheets, study, request)
    verdict = verify(reading, study, request)
    match_spellings(reading.seed, request)
    return reading.seed, verdict


def import_records(study: Study, request: Request) -> tuple[Seed, Verdict]:
    # Loaded only here, so that a table doesn't wait for DuckDB.
    from intercensal._importer.microdata.records import read_records

    tabulation = read_records(request)
    keep_census_days(tabulation.seed, [], request)
    return tabulation.seed, verify_records(tabulation, study, request)
