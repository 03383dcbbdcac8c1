"""Which field is which column of the seed: the steps of this stage, in their order."""

from dataclasses import replace

from intercensal._errors import DataFault
from intercensal._importer.dimensions.cells import Cells, Field, distinct
from intercensal._importer.dimensions.counts import drop_missing, read_counts
from intercensal._importer.dimensions.gather import gather
from intercensal._importer.dimensions.places import (
    Place,
    choose_place,
    restore_zeros,
    with_blank_totals,
)
from intercensal._importer.dimensions.selection import (
    apply_columns,
    apply_constant,
    apply_filters,
    drop_skipped,
    no_header,
)
from intercensal._importer.dimensions.table import Table, wider
from intercensal._importer.dimensions.typed import assign_typed
from intercensal._importer.dimensions.units import find_units, mark_units
from intercensal._importer.dimensions.unnamed import assign_subgroup, name_open_fields
from intercensal._importer.dimensions.unread import explain_unread
from intercensal._importer.labels.values import how_to_label
from intercensal._importer.labels.words import TOTAL, fold, listed
from intercensal._importer.layout.blocks import Layout
from intercensal._importer.request import Request


def _check_readable(cells: Cells, field: Field, request: Request) -> None:
    optional = not request.requires(field.kind)
    bad = field.where(lambda label: label.value is None or not (label.value or optional))
    if not bad.any():
        return
    cell = int(bad.argmax())
    text = field.at(cell).printed
    rest = [x.printed for x in field.present if x.value is None and x.printed != text]
    problem = f"can't read '{text}' as the {field.kind}" if text else f"the {field.kind} is blank"
    raise request.fault(
        f"{problem}{f' (nor {listed(rest)})' if rest else ''}. "
        + how_to_label(text, request.contract[field.kind].type)
        + ' Or keep only the columns of the table with --where "column=REGEX".' * field.across,
        cells.place(cell) if field.across else cells.line(cell),
    )


def _check_not_codes(field: Field, request: Request) -> None:
    printed = [
        label.printed for label in field.present if not label.origin and label.value != TOTAL
    ]
    grouped = any(word in fold(field.name) for word in ("gr", "band", "class", "code"))
    if grouped and printed and all(text.isdigit() and int(text) < 25 for text in printed):
        raise request.fault(
            f"{field} seems to hold codes for age groups, not ages. Say what each "
            'means with --label "CODE=AGES", where AGES is a group in years, or total.'
        )


def _without_foreign_kinds(cells: Cells, request: Request) -> Cells:
    own = (*request.contract, "", "ignored", "unit")
    foreign = [index for index, field in enumerate(cells.fields) if field.kind not in own]
    for index in foreign:
        field = cells.fields[index]
        if TOTAL in field.values and field.kind == "birthplace":
            reason = f"Kept only the total of {field}, which --table birthplaces would read."
            cells = cells.only(field.holds(TOTAL), reason, request)
        elif distinct(field) > 1:
            table = "--table birthplaces" if field.kind == "birthplace" else "another --table"
            raise request.fault(
                f"{field} is a {field.kind}, which '{request.table}' doesn't have. "
                f'Give {table}, or keep one value with --where "{field.name}=REGEX".'
            )
    return cells.ignoring([cells.fields[index] for index in foreign])


def _assign_others(cells: Cells, request: Request) -> Cells:
    """Fills every role but the places', whose fields are marked by their kind."""
    cells = restore_zeros(mark_units(apply_columns(cells, request)), request)
    cells, pending = apply_filters(cells, request.filters, request)
    cells = drop_skipped(cells, request)
    for kind in request.dimensions:
        if kind not in request.places:
            cells = assign_typed(cells, kind, request)
    cells = _without_foreign_kinds(name_open_fields(cells, request), request)
    cells, pending = apply_filters(cells, pending, request)
    if pending:
        raise no_header("--where", pending[0].header, cells, request)
    cells = explain_unread(assign_subgroup(cells, request), request)
    for role in cells.roles:
        _check_readable(cells, cells[role], request)
    if "age" in cells.roles:
        _check_not_codes(cells["age"], request)
    return cells


def _one_place(cells: Cells, kind: str, place: Place | None, request: Request) -> Cells:
    """`--area`: the name of a coded area selects it as well as its code does."""
    value, field = request.constants[kind], place.field if place else None
    for other in cells.of_kind(kind):
        if field and fold(value) in map(fold, other.values) and distinct(other) == distinct(field):
            return apply_constant(cells, kind, value, other, request)
    return apply_constant(cells, kind, value, field, request)


def _assign_places(cells: Cells, request: Request) -> Table:
    kinds = [kind for kind in request.places if kind != "subgroup"]
    names: dict[str, dict[str, str]] = {}
    parents: dict[str, dict[str, str]] = {}
    for kind in kinds:
        cells = with_blank_totals(cells, kind)
        keys = [cells[role] for role in cells.roles]
        keys += (field for other in kinds if other != kind for field in cells.of_kind(other))
        place = choose_place(cells, kind, keys, request)
        if kind in request.constants:
            cells = _one_place(cells, kind, place, request)
        elif place:
            _check_readable(cells, place.field, request)
            cells = cells.with_role(kind, place.parts or place.field)
            cells = cells.with_role(wider(kind), place.field) if place.parts else cells
            names[kind], parents[kind] = place.names, place.parents
    return Table(
        cells, [role for role in cells.roles if role in request.dimensions], names, parents
    )


def _lacking(kind: str, cells: Cells, request: Request) -> DataFault:
    options = f"--column {kind}=HEADER"
    if kind in ("year", "area"):
        options = f"--{kind} {kind.upper()} for the whole file, or {options}"
    elif kind not in ("age", "birthplace"):
        options = f"--set {kind}=VALUE for the whole file, or {options}"
    elif request.table == "population":
        options += ", or --table birthplaces if it counts people by birthplace"
    headers = [b.names(c)[0] for b in cells.blocks[:1] for c in b.columns]
    return request.fault(f"found no {kind}. Give {options}. Its headers are {listed(headers, 12)}.")


def read_table(layout: Layout, request: Request) -> Table:
    table = _assign_places(_assign_others(gather(layout.blocks, request), request), request)
    for kind in request.dimensions:
        if request.requires(kind) and kind not in table.dimensions:
            raise _lacking(kind, table.cells, request)
    units = find_units(table.cells, request)
    cells = table.cells.with_role("count", read_counts(table.cells, units, request))
    cells = drop_missing(cells, table.dimensions, request)
    return replace(table, cells=cells, units=frozenset(map(int, set(units.values))))
