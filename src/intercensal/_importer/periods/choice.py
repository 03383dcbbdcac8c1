"""Which measures, columns and rows of a file are to be read."""

from difflib import get_close_matches

from intercensal._errors import WrongCall
from intercensal._importer.labels.words import TOTAL, listed, mentions
from intercensal._importer.periods.grid import Column, Grid
from intercensal._importer.periods.measures import (
    EVENTS,
    LIFE_TABLE,
    NET_MIGRATION,
    Says,
    measure_in,
    read_span,
    says,
    says_in_name,
    sex_in,
)
from intercensal._importer.request import Request, find_header
from intercensal._importer.study_so_far import code_key


def said_of_all(grid: Grid, request: Request) -> Says:
    """What holds for the whole sheet: by the options, its name, its titles or the file's name."""
    name = says_in_name(request.member.rpartition("/")[2] or request.path.name)
    texts = [grid.sheet.name, *grid.titles]
    # A title's other years are those of its revision, so only one that is alone counts.
    spans = {span for text in grid.titles if (span := read_span(text))}
    span = read_span(grid.sheet.name) or (spans.pop() if len(spans) == 1 else None)
    asked = [kind for kind, header in request.columns if header == "columns" and kind in EVENTS]
    measures = (request.whole_measure, *asked, *map(measure_in, texts), name.measure)
    sexes = set(map(sex_in, texts)) - {""}
    sex = request.constants.get("sex") or (sexes.pop() if len(sexes) == 1 else name.sex)
    return Says(next(filter(None, measures), ""), span, sex.replace(TOTAL, ""))


def read_columns(grid: Grid) -> list[Column]:
    """Beside columns that name their measure, those that don't hold something else."""
    columns = grid.of_kind("figures")
    named = [column for column in columns if column.says.measure]
    return [column for column in named or columns if column.says.is_plain]


def measure_column(grid: Grid) -> Column | None:
    named = any(column.says.measure for column in grid.of_kind("figures"))
    return None if named else next(iter(grid.of_kind("measure")), None)


def row_measure(text: str, request: Request) -> str:
    said = says(text, request.labels)
    return said.measure if said.is_plain else "other"


def offered_measures(grid: Grid, request: Request) -> set[str]:
    if column := measure_column(grid):
        return {row_measure(text, request) for text in {grid.cell(r, column) for r in grid.body}}
    return {c.says.measure or said_of_all(grid, request).measure for c in read_columns(grid)}


def wanted_measures(
    offered: set[str], has_ages: bool, grids: list[Grid], request: Request
) -> list[str]:
    usable = [NET_MIGRATION] if request.table != "vital" else [*LIFE_TABLE * has_ages, *EVENTS]
    if request.whole_measure and request.whole_measure not in usable and has_ages:
        raise WrongCall(f"--measure {request.whole_measure} isn't for the table '{request.table}'.")
    asked = [name for name, _ in request.columns if name in EVENTS] or usable
    found = [
        m
        for m in usable
        if m in offered and m in ([request.whole_measure] if request.whole_measure else asked)
    ]
    if not found:
        headers = listed((c.names[0] for grid in grids[:1] for c in grid.columns), 12)
        other = " Net migration goes into --table external_migrants." * (NET_MIGRATION in offered)
        raise request.fault(
            f"found none of {listed(usable)} in it.{other} Say what its figures are with "
            f'--measure MEASURE, or what one header means with --label "HEADER=MEASURE". '
            + (f"Its headers are {headers}." if headers else "It has no header above figures.")
        )
    return [found[0], "ex"] if found[0] in LIFE_TABLE else found


def chosen_rows(grids: list[Grid], request: Request) -> list[list[int]]:
    """Those that `--where` and `--area` keep."""
    chosen = [grid.body for grid in grids]
    for where in request.filters:
        for number, grid in enumerate(grids):
            found = find_header(where.header, [[*c.names, c.kind] for c in grid.columns])
            if not found:
                raise request.no_header("--where", where.header, (c.names[0] for c in grid.columns))
            column = grid.columns[found[0]]
            passing = where.passing(grid.cell(row, column) for row in chosen[number])
            chosen[number] = [row for row in chosen[number] if grid.cell(row, column) in passing]
    if "area" not in request.constants or not any(grid.of_kind("area") for grid in grids):
        return chosen
    wanted = code_key(request.constants["area"])
    seen: dict[str, str] = {}
    for number, grid in enumerate(grids):
        columns = [c for c in grid.of_kind("area") if not mentions(c.names[0], "parent")]
        texts = {row: [grid.cell(row, column) for column in columns] for row in chosen[number]}
        seen |= {code_key(text): text for own in texts.values() for text in own}
        chosen[number] = [row for row, own in texts.items() if wanted in map(code_key, own)]
    if wanted not in seen:
        near = [key for key in seen if wanted in key] or get_close_matches(wanted, seen)
        such = f"The nearest are {listed(seen[key] for key in near)}." if near else ""
        raise request.fault(f"has no area '{request.constants['area']}'. {such}".strip())
    return chosen
