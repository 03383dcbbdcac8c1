"""Gives each figure all that its row, column and titles say of it."""

import re
from collections.abc import Iterator
from functools import cache

from intercensal._errors import WrongCall
from intercensal._importer.labels.values import read_value
from intercensal._importer.labels.words import SKIP, TOTAL, is_total, settle_sexes
from intercensal._importer.periods.choice import (
    chosen_rows,
    measure_column,
    offered_measures,
    read_columns,
    row_measure,
    said_of_all,
    wanted_measures,
)
from intercensal._importer.periods.figure import Figure
from intercensal._importer.periods.grid import Column, Grid, find_grid
from intercensal._importer.periods.measures import (
    Says,
    Span,
    read_span,
)
from intercensal._importer.read.sheet import Sheet, column_letter
from intercensal._importer.request import Request


def gather(sheets: list[Sheet], request: Request) -> list[Figure]:
    """Of the measures that the table asked for can use; a life table's best comes first."""
    grids = [grid for sheet in sheets if (grid := find_grid(sheet, request))]
    grids = [grid for grid in grids if grid.of_kind("figures")]
    offered = {id(grid): offered_measures(grid, request) for grid in grids}
    has_ages = any(g.of_kind("age") or any(c.says.age for c in g.columns) for g in grids)
    wanted = wanted_measures(set().union(*offered.values()), has_ages, grids, request)
    grids = [grid for grid in grids if offered[id(grid)] & set(wanted)]
    if any(re.search(r"(?i)\(cohort|cohort life table", t) for g in grids for t in g.titles[:1]):
        raise request.fault("follows cohorts, whose years are those of birth. Use a period table.")
    rows = chosen_rows(grids, request)
    figures = [
        f for g, own in zip(grids, rows, strict=True) for f in _figures(g, own, wanted, request)
    ]
    figures = _in_time(figures, request)
    if not any(figure.measure != "ex" for figure in figures):
        raise request.fault("has no figures left to import.")
    sexes = settle_sexes({figure.sex for figure in figures})
    for figure in figures:
        figure.sex = sexes.get(figure.sex, figure.sex)
    if sex := request.constants.get("sex", "").replace(TOTAL, ""):
        figures = [figure for figure in figures if figure.sex == sex]
        if not figures:
            raise request.fault(f"has no figures for --sex {sex}.")
    return sorted(figures, key=lambda figure: wanted.index(figure.measure))


def _in_time(figures: list[Figure], request: Request) -> list[Figure]:
    """`--year` and the like give the period of the whole file, or those to keep of several."""
    given = request.constants
    if "year" in given:
        if not (year := read_span(given["year"])):
            raise WrongCall(f"'{given['year']}' can't be the year of the whole file.")
        figures = [
            f for f in figures if not f.span or f.span[0] <= year[0] < max(f.span[1], f.span[0] + 1)
        ]
        for figure in figures:
            figure.span = figure.span or year
    if {"start_year", "end_year"} <= given.keys():
        start, end = int(given["start_year"]), int(given["end_year"])
        if len({figure.span for figure in figures}) > 1:
            return [f for f in figures if f.span and start <= f.span[0] and f.span[1] <= end]
        for figure in figures:
            figure.span = start, end
    return figures


def _label(grid: Grid, row: int, column: Column, request: Request) -> str:
    """A sex, an age or a subgroup, blank for a total."""
    text = grid.cell(row, column)
    given = request.labels.get(text, column.kind, column.names)
    type_ = "name" if column.kind == "subgroup" else column.kind
    value = read_value(text if given is None else given, column.kind, type_)
    if not value:
        raise request.fault(
            f"can't read '{text}' as the {column.kind}. Say what it means with --label "
            f'"{text or "blank"}={column.kind.upper()}", or leave it out with --where.',
            f"{grid.sheet.place(row)}, column {column_letter(column.index)}",
        )
    return "" if value == TOTAL else value


def _best(grid: Grid, rows: list[int], columns: list[Column], request: Request) -> Column | None:
    """Of a code and its label, or an age and its group's width: the one that says the most."""

    def rank(column: Column) -> tuple[float, int]:
        texts = {grid.cell(row, column) for row in rows}
        kind = column.kind
        read = [
            read_span(t)
            if kind == "year"
            else read_value(request.labels.get(t, kind) or t, kind, kind)
            for t in texts
        ]
        return round(sum(map(bool, read)) / len(read), 1), len(texts)

    return max(columns, key=rank, default=None) if rows else None


def _age_column(grid: Grid, rows: list[int], column: Column, request: Request) -> Column | None:
    """Tables side by side each have their own ages: the nearest to the left."""
    left = [age for age in grid.of_kind("age") if age.index < column.index]
    figures = [c.index for c in grid.of_kind("figures") if left and c.index < left[-1].index]
    own = [age for age in left if age.index > max(figures, default=-1)]
    return _best(grid, rows, own or grid.of_kind("age"), request)


def _places_and_parts(grid: Grid, request: Request) -> tuple[list[Column], list[Column]]:
    """Where no header speaks of an area, the first column of other labels is taken for it."""
    places, parts = grid.of_kind("area"), grid.of_kind("part")
    return (places, parts) if places or "area" in request.constants else (parts[:1], parts[1:])


def _figures(grid: Grid, rows: list[int], wanted: list[str], request: Request) -> Iterator[Figure]:
    whole, by_row = said_of_all(grid, request), measure_column(grid)
    year, sex = (_best(grid, rows, grid.of_kind(kind), request) for kind in ("year", "sex"))
    rows = [row for row in rows if not (year and _is_of_all_years(grid, row, year))]
    subgroup = next(iter(grid.of_kind("subgroup")), None)
    places, parts = _places_and_parts(grid, request)
    columns = read_columns(grid)
    sex_of_rest = "" if any(column.says.sex for column in columns) else whole.sex
    measure_of = cache(lambda text: row_measure(text, request))

    def label(row: int, column: Column | None, otherwise: str) -> str:
        return _label(grid, row, column, request) if column else otherwise

    for column in columns:
        said, age = column.says, _age_column(grid, rows, column, request)
        for row in rows:
            measure = (
                measure_of(grid.cell(row, by_row)) if by_row else said.measure or whole.measure
            )
            if measure not in wanted or _repeats_header(grid, row, column):
                continue
            heading = grid.headings.get(row, Says())
            span = _span(grid, row, year, request) if year else heading.span or whole.span
            figure = Figure(
                measure=measure,
                span=said.span or span,
                places=tuple(_place(grid.cell(row, place), request) for place in places),
                subgroup=label(row, subgroup, request.constants.get("subgroup", "")),
                sex=said.sex or label(row, sex, heading.sex or sex_of_rest).replace(TOTAL, ""),
                age=said.age or label(row, age, ""),
                parts=tuple(grid.cell(row, part) for part in parts),
                text=grid.cell(row, column),
                grid=grid,
                row=row,
                column=column,
            )
            if SKIP not in (figure.subgroup, figure.sex, figure.age, *figure.places):
                yield figure


def _is_of_all_years(grid: Grid, row: int, year: Column) -> bool:
    text = grid.cell(row, year)
    return is_total(text or next(filter(None, grid.sheet.rows[row])))


def _repeats_header(grid: Grid, row: int, column: Column) -> bool:
    return not column.says.span and not column.says.age and grid.cell(row, column) in column.names


def _place(text: str, request: Request) -> str:
    return request.labels.get(text, "area") or text


def _span(grid: Grid, row: int, column: Column, request: Request) -> Span:
    text = grid.cell(row, column)
    if span := read_span(request.labels.get(text, "year") or text):
        return span
    raise request.fault(
        f"can't read '{text}' as a year or a period. Leave it out with --where.",
        grid.sheet.place(row),
    )
