"""A marked table as the rows of a seed, in one order whatever the layout was."""

from decimal import Decimal

import numpy as np

from intercensal._importer.dimensions.cells import Cells, Field
from intercensal._importer.grouping import Indexes, firsts, group, members
from intercensal._importer.labels.numbers import write_number
from intercensal._importer.labels.words import UNKNOWN
from intercensal._importer.request import Request, Seed
from intercensal._importer.totals.marking import Marked
from intercensal._importer.write.order import sort_key


def _ranks(field: Field) -> Indexes:
    keys = [sort_key(label.value or "", field.kind) for label in field.labels]
    rank = {key: number for number, key in enumerate(sorted(set(keys)))}
    return np.array([rank[key] for key in keys], dtype=np.intp)[field.codes]


def _texts(field: Field, cells: Indexes) -> list[str]:
    return list(np.array([label.value for label in field.labels], dtype=object)[field.codes[cells]])


def _amounts(counts: Field, rows: Indexes, starts: Indexes) -> list[str]:
    if len(starts) == len(rows):
        return _texts(counts, starts)
    texts = np.array(_texts(counts, np.arange(len(rows))), dtype=object)
    return [
        UNKNOWN
        if UNKNOWN in texts[cells]
        else write_number(sum(map(Decimal, texts[cells]), Decimal()))
        for cells in members(rows)
    ]


def _sources(cells: Cells, order: Indexes, request: Request) -> list[str]:
    lines = group([cells.block, cells.row], len(cells))
    starts = firsts(lines)
    texts = [f"{request.path.name}, {cells.line(int(cell))}" for cell in starts]
    for given in cells.of_kind("source"):
        texts = [given.at(cell).printed or text for cell, text in zip(starts, texts, strict=True)]
    return list(np.array(texts, dtype=object)[lines[order]])


def to_seed(marked: Marked, request: Request) -> tuple[Seed, Indexes]:
    """The seed, and the row of it that each cell went to. Cells of one row are added up."""
    table = marked.table
    kinds = [k for k in request.dimensions if k in table.dimensions and table[k].values != [""]]
    rows = group((_ranks(table[kind]) for kind in kinds), len(table))
    starts = firsts(rows)
    columns = [_texts(table[kind], starts) for kind in kinds]
    columns += [_amounts(table["count"], rows, starts), _sources(table.cells, starts, request)]
    names = [*kinds, request.measure or "", "source"]
    return Seed(names, list(zip(*columns, strict=True)), marked.areas), rows
