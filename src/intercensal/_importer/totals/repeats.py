"""Cells with the same labels: a figure printed twice is kept once, and two figures are a fault."""

import numpy as np

from intercensal._errors import DataFault
from intercensal._importer.dimensions.joined import LEFT_OUT
from intercensal._importer.dimensions.table import Table
from intercensal._importer.grouping import Mask, firsts, group
from intercensal._importer.labels.meaning import describe
from intercensal._importer.labels.words import TOTAL
from intercensal._importer.request import Request


def _repeated(table: Table, first: int, second: int, request: Request) -> DataFault:
    cells = table.cells
    values = {kind: table[kind].at(first).value for kind in table.dimensions}
    what = ", ".join(f"{kind} {value}" for kind, value in values.items() if value)
    apart = [
        f"'{field.name}' ('{field.at(first).printed}', '{field.at(second).printed}')"
        for field in cells.fields
        if field.kind != "count" and field.name != LEFT_OUT
        if field.at(first).printed != field.at(second).printed
    ]
    if cells.row[first] == cells.row[second] and cells.block[first] == cells.block[second]:
        remedy = 'Choose the counts with --column persons=HEADER or --where "column=REGEX".'
    elif apart:
        remedy = (
            f'They differ in {apart[0]}. Keep one with --where "HEADER=REGEX", or say what that '
            "column is with --column DIMENSION=HEADER."
        )
    else:
        header = cells.blocks[cells.block[first]].names(int(cells.column[first]))[0]
        meaning = describe(header, request.labels)
        counts = meaning.known or meaning.total  # then the rows are no persons
        remedy = "Remove one." + " If the file has a row per person, give --microdata." * (
            not counts
        )
    return request.fault(f"repeats {cells.place(first)} ({what}). {remedy}", cells.place(second))


def drop_repeats(table: Table, subtotals: Mask, request: Request) -> Table:
    cells, size = table.cells, len(table)
    same = group((table[kind].ids(origins=True) for kind in table.dimensions), size)
    first = firsts(same)[same]
    again = first != np.arange(size)
    if not again.any():
        return table
    totals = np.any([subtotals, *(table[kind].holds(TOTAL) for kind in table.dimensions)], axis=0)
    # Two sets of age groups, side by side, may have a group in common.
    shared = (cells.row == cells.row[first]) & (cells.block == cells.block[first])
    if "age" in table.dimensions:
        shared |= table["age"].codes != table["age"].codes[first]
    figures = table["count"].ids()
    if (wrong := again & ~((totals | shared) & (figures == figures[first]))).any():
        raise _repeated(table, int(first[wrong.argmax()]), int(wrong.argmax()), request)
    return table.only(
        ~again, f"Skipped the figures that are printed twice ({int(again.sum()):,}).", request
    )
