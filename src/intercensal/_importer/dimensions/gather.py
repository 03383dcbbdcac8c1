"""All the blocks of a file as one list of cells."""

import re

import numpy as np

from intercensal._importer.dimensions.cells import Cells, Field, Indexes, Label
from intercensal._importer.dimensions.fields import TYPED, Axis, relabel
from intercensal._importer.labels.meaning import sort_of
from intercensal._importer.labels.words import named
from intercensal._importer.layout.blocks import Block
from intercensal._importer.layout.headers import Track, caption_tracks, header_tracks, stub_names
from intercensal._importer.layout.stubs import Tracks, row_labels
from intercensal._importer.request import Request


def _unpack(names: list[str], texts: list[str]) -> list[Track]:
    """Several label columns in one cell: `sex,age,geo` above `F,Y5-9,AT`."""
    inner = names[0].split(",")
    if (
        len(inner) > 1
        and " " not in names[0]
        and all(t.count(",") == len(inner) - 1 for t in texts)
    ):
        columns = zip(*(text.split(",") for text in texts), strict=True)
        return [([name], list(labels)) for name, labels in zip(inner, columns, strict=True)]
    return [(names, texts)]


def _row_fields(first: Block, labelled: list[tuple[list[int], Tracks]], axis: Axis) -> list[Field]:
    keys = sorted({key for _, tracks in labelled for key in tracks})
    labels = {
        key: [text for rows, tracks in labelled for text in tracks.get(key, [""] * len(rows))]
        for key in keys
    }
    names = {
        (column, level): ["heading"] if level else stub_names(first, first.stubs[column])
        for column, level in keys
    }
    for column in (column for column, level in keys if level == "other" and first.stubs):
        # Under "District" stand districts, each with its sexes or ages beneath it.
        inner = {sort_of(text, axis.request.labels) for text in set(labels[column, ""])}
        own = names[column, ""]
        if "other" not in inner and named(own[0]) not in TYPED:
            names[column, "other"], names[column, ""] = [*own[:-1], "heading"], own[-1:]
    tracks = [track for key in keys for track in _unpack(names[key], labels[key])]
    return [field for track in tracks for field in axis.plain(*track)]


def _column_fields(blocks: list[Block], axis: Axis) -> list[Field]:
    headers = [header_tracks(block, axis.request) for block in blocks]
    tracks: list[Track] = []
    for depth in range(max(map(len, headers))):
        labels: list[str] = []
        for block, own in zip(blocks, headers, strict=True):
            labels += own[depth][1] if depth < len(own) else [""] * len(block.values)
        tracks.append((next(own[depth][0] for own in headers if depth < len(own)), labels))
    if not tracks:
        return []
    columns = list(zip(*(labels for _, labels in tracks), strict=True))
    # Above headers that say it all, a row such as P1, P2, P3 only gives them codes.
    if len(tracks) > 1 and len({labels[:-1] for labels in columns}) == len(columns) > 2:
        top = tracks[-1][1]
        coded = all(re.fullmatch(r"[A-Za-z]\S*[0-9]\S*", text) for text in top)
        tracks = tracks[:-1] if coded and len(set(top)) == len(top) else tracks
    fields = axis.joined(tracks)
    for field in fields:
        field.across = True
    whole = [Label(" ".join(filter(None, labels[::-1])), "") for labels in columns]
    return [*fields, Field.of(["column"], "ignored", whole, axis.places)]


def gather(blocks: list[Block], request: Request) -> Cells:
    labelled = [row_labels(block, request) for block in blocks]
    down: list[Indexes] = []
    across: list[Indexes] = []
    rows: list[int] = []
    columns: list[int] = []
    texts: list[str] = []
    for block, (own, _) in zip(blocks, labelled, strict=True):
        down.append(np.repeat(np.arange(len(own)) + len(rows), len(block.values)))
        across.append(np.tile(np.arange(len(block.values)) + len(columns), len(own)))
        rows += own
        columns += block.values
        texts += (block.sheet.rows[row][column] for row in own for column in block.values)
    owner = np.repeat(np.arange(len(blocks)), [len(places) for places in down])
    by_row, by_column = Axis(request, np.concatenate(down)), Axis(request, np.concatenate(across))
    cells = Cells(
        blocks,
        owner,
        np.array(rows, dtype=np.intp)[by_row.places],
        np.array(columns, dtype=np.intp)[by_column.places],
        np.array(texts, dtype=object),
        _row_fields(blocks[0], labelled, by_row) + _column_fields(blocks, by_column),
    )
    for track in caption_tracks(blocks, request):
        for field in Axis(request, owner).plain(*track):
            field.from_title = True
            cells.fields.append(field)
    for field in sorted(cells.fields, key=lambda field: field.kind not in ("sex", "year")):
        if field.kind != "ignored" and not field.settled:
            relabel(field, field.kind, request)
    return cells
