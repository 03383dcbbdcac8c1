"""Choosing what to read: the sheets and tables of a file, and the cells that the options keep."""

from intercensal._errors import DataFault
from intercensal._importer.dimensions.cells import Cells, Field, Mask
from intercensal._importer.labels.ages import is_age_group
from intercensal._importer.labels.meaning import describe
from intercensal._importer.labels.words import SKIP, fold, listed, named
from intercensal._importer.layout.blocks import Block
from intercensal._importer.layout.columns import find_blocks
from intercensal._importer.layout.headers import sheet_label
from intercensal._importer.read.files import Sheet
from intercensal._importer.request import Filter, Request, find_header


def _has_ages(block: Block, request: Request) -> bool:
    rows = block.sheet.rows
    headers = {text for column in block.stubs + block.values for text in block.above(column)}
    texts = headers | {rows[row][column] for row in block.body[:200] for column in block.stubs}
    texts |= {sheet_label(block), *(cells[-1] for cells in block.captions)}
    return (
        any(named(text) == "age" for text in headers)
        or any(
            "age" in describe(text, request.labels).known for text in texts if not text.isdigit()
        )
        or any(map(is_age_group, texts))
    )


def _shape(block: Block, request: Request) -> tuple[int, frozenset[str]]:
    """The same for sheets that hold one table, cut up by area, year or the like."""
    meanings = [describe(t, request.labels) for c in block.values for t in block.above(c)]
    words = {fold(part) for meaning in meanings for parts in meaning.others for part in parts}
    kinds = {kind for meaning in meanings for kind in meaning.known}
    return len(block.stubs), frozenset((words - {fold(sheet_label(block))}) | kinds)


def choose_blocks(sheets: list[Sheet], request: Request) -> list[Block]:
    blocks = [block for sheet in sheets for block in find_blocks(sheet, request)]
    if not blocks:
        raise request.fault(
            "found no table of counts: labels, with figures beside them. If it has a row per "
            "person, give --microdata; if the counts have an unusual header, give "
            "--column persons=HEADER."
        )
    shapes = {id(block): _shape(block, request) for block in blocks}
    if request.requires("age"):
        aged = {shapes[id(block)] for block in blocks if _has_ages(block, request)}
        for block in blocks:
            if aged and shapes[id(block)] not in aged:
                place = block.sheet.place(block.body[0])
                if not block.sheet.name or any(
                    b.sheet is block.sheet and shapes[id(b)] in aged for b in blocks
                ):
                    request.note(f"Skipped the figures from {place}, which have no ages.")
        blocks = [block for block in blocks if not aged or shapes[id(block)] in aged]
    firsts = {block.sheet.name: shapes[id(block)] for block in reversed(blocks)}
    if len(set(firsts.values())) > 1 and not request.sheets:
        raise request.fault(
            f"its sheets hold different tables: {listed(reversed(firsts), 40)}. Choose with "
            "--sheet, which may be repeated; --sheet '*' reads them all as one."
        )
    for block in blocks:
        if len(block.stubs) != len(blocks[0].stubs):
            raise request.fault(
                "this table has other label columns than the first. Import them one at a time, "
                "with --sheet or as separate files.",
                block.sheet.place(block.body[0]),
            )
    if skipped := [sheet.name for sheet in sheets if sheet.name not in firsts]:
        request.note(f"Skipped the sheets {listed(skipped)}, which hold no such table.")
    return blocks


def narrow(cells: Cells, mask: Mask, reason: str, request: Request) -> None:
    if not mask.any():
        raise request.fault(f"nothing is left after {reason}.")
    before = [len(field.present()) for field in cells.fields]
    cells.keep(mask)
    for field, count in zip(cells.fields, before, strict=True):
        field.narrowed |= len(field.present()) < count


def _passes(where: Filter, fields: list[Field]) -> Mask:
    texts = (text for f in fields for label in f.present() for text in (label.printed, label.value))
    passing = where.passing(text for text in texts if text is not None)
    # As printed if that selects anything, so that a pattern which excludes isn't undone.
    printed = passing & {label.printed for field in fields for label in field.present()}
    tests = (lambda label: label.printed in printed, lambda label: label.value in passing)
    mask = fields[0].where(tests[not printed])
    for field in fields[1:]:
        mask |= field.where(tests[not printed])
    return mask


def apply_filters(cells: Cells, filters: list[Filter], request: Request) -> list[Filter]:
    """Keeps what `--where` asks for. Returns the filters whose header isn't known yet."""
    pending = []
    for where in filters:
        names = [field.names for field in cells.fields]
        found = [cells.fields[index] for index in find_header(where.header, names, loosely=False)]
        found = found or cells.of_kind(fold(where.header))
        if not found and fold(where.header) not in request.dimensions:
            found = [cells.fields[index] for index in find_header(where.header, names)]
        if not found:
            pending.append(where)
            continue
        mask = _passes(where, found)
        if not mask.any():
            raise _no_match(where, found[0], request)
        option = f"--where {where.header}={where.pattern.pattern}"
        request.note(f"{option} kept {int(mask.sum()):,} of {len(cells):,} cells.")
        narrow(cells, mask, option, request)
    return pending


def _no_match(where: Filter, field: Field, request: Request) -> DataFault:
    labels = listed(label.printed for label in field.present())
    return request.fault(
        f"--where {where.pattern.pattern} matches none of {where.header}: {labels}."
    )


def drop_skipped(cells: Cells, request: Request) -> None:
    for field in cells.fields:
        if skipped := [label.printed for label in field.present() if label.value == SKIP]:
            request.note(f"Left out {listed(skipped)}.")
            mask = field.where(lambda label: label.value != SKIP)
            narrow(cells, mask, f"leaving out {listed(skipped)}, which are not counts", request)
