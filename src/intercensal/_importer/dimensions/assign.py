"""Which field is which column of the seed."""

import numpy as np

from intercensal._importer.dimensions.cells import Cells, Field, Label, combine, distinct
from intercensal._importer.dimensions.fields import PART, TYPED, WHOLE, relabel
from intercensal._importer.dimensions.places import restore_zeros
from intercensal._importer.dimensions.selection import apply_filters, drop_skipped, narrow
from intercensal._importer.dimensions.unnamed import find_subgroup, name_open_fields
from intercensal._importer.labels.ages import read_age, settle_ages, span
from intercensal._importer.labels.numbers import is_figure
from intercensal._importer.labels.values import how_to_label
from intercensal._importer.labels.words import TOTAL, fold, listed, mentions, settle_sexes
from intercensal._importer.layout.headers import census_year
from intercensal._importer.request import Request, find_header


def _header_names(cells: Cells) -> list[str]:
    return [field.name for field in cells.fields if field.name != "left out"]


def _apply_columns(cells: Cells, request: Request) -> None:
    for kind, header in request.columns:
        if kind == request.measure:
            names = [b.names(column) for b in cells.blocks for column in b.values]
            if not find_header(header, names, loosely=False):
                raise request.no_header("--column", header, (own[0] for own in names))
            continue
        fields = [field for field in cells.fields if field.name != "left out"]
        names = [field.names for field in fields]
        found = find_header(header + WHOLE, names, loosely=False) or find_header(header, names)
        found = found or find_header(
            header, [[x.printed for x in f.labels] * f.across for f in fields], False
        )
        if not found:
            raise request.no_header("--column", header, _header_names(cells))
        field = min((fields[index] for index in found), key=lambda field: field.kind != kind)
        field.chosen = True
        if field.kind != kind:
            relabel(field, kind, request)


def _agree(first: Label, second: Label) -> bool:
    inner, outer = span(first.value or ""), span(second.value or "")
    if inner and outer:
        return outer[0] <= inner[0] and inner[1] <= outer[1]
    return first.value == second.value or TOTAL in (first.value, second.value) or not second.value


def _age_bounds(cells: Cells, fields: list[Field]) -> Field | None:
    """Age groups given as two columns, the first year and the last."""
    firsts = [field for field in fields if mentions(field.name, "first")]
    lasts = [field for field in fields if mentions(field.name, "last")]
    if len(fields) != 2 or len(firsts) != 1 or len(lasts) != 1:
        return None

    def join(two: list[Label]) -> Label:
        text = f"{two[0].printed}-{two[1].printed}"
        return Label(text, read_age(text))

    joined = combine(firsts + lasts, "age", join)
    for field in fields:
        field.kind = "ignored"
    cells.fields.append(joined)
    return joined


def _single(cells: Cells, kind: str, request: Request) -> Field | None:
    """The field for a year, sex or age, where the file may also have a code or a title for it."""
    fields = cells.of_kind(kind)
    if not fields:
        return None
    if kind == "age" and (bounds := _age_bounds(cells, fields)):
        return bounds
    for field in fields[:-1]:
        # "Age" in the corner may name the columns, and not the places beneath it.
        words = all(x.value in (None, TOTAL) and not x.printed.isdigit() for x in field.present())
        if words and not field.chosen and any(other.across for other in fields):
            relabel(field, "", request)
    fields = cells.of_kind(kind)

    def rank(field: Field) -> tuple[bool, bool, bool, int]:
        unreadable = any(label.value is None for label in field.present())
        coded = kind != "year" and all(is_figure(label.printed) for label in field.present())
        return (
            field.chosen,
            distinct(field) > 1 or not field.from_title,
            not coded,
            distinct(field) * (not unreadable),
        )

    best = max(fields, key=rank)
    for other in fields:
        if other is best:
            continue
        pairs = combine([best, other], kind, lambda two: Label("", "", str(_agree(*two))))
        if (
            not best.chosen
            and rank(other)[1:3] == rank(best)[1:3]
            and "False" in {x.origin for x in pairs.labels}
        ):
            raise request.fault(
                f"both {best} and {other} give the {kind}, and they differ. "
                f"Choose with --column {kind}=HEADER."
            )
        other.kind = "" if best.chosen else "ignored"
        if best.chosen:
            relabel(other, "", request)
    return best


def _settle(field: Field, years: Field | None, request: Request) -> None:
    """Decides the sexes and ages whose meaning depends on the others of their census."""
    if field.kind == "sex":
        field.rename(settle_sexes(field.values()))
    if field.kind != "age":
        return
    censuses = years.ids() if years else np.zeros_like(field.codes)
    for census in np.unique(censuses):
        among = censuses == census
        settled = settle_ages(field.labels[code].value for code in np.unique(field.codes[among]))
        pairs = sorted(settled.items(), key=lambda pair: span(pair[1]) or (0, 0))
        if changed := [f"{age}' as '{to}" for age, to in pairs if f"{age}+" != f">{to}"]:
            request.note(f"From the groups beside them, read the ages {listed(changed, 3)}.")
        if settled:
            field.rename(settled, among)


def apply_constant(cells: Cells, kind: str, field: Field | None, request: Request) -> Field:
    """`--year` and the like: a value for the whole file, or the one to keep of several."""
    value = request.constants[kind]
    option = f"--{kind} {value}"
    if field is not None:
        mask = field.where(lambda x: fold(value) in (fold(x.value or ""), fold(x.printed)))
        if field.name.endswith(PART) and not mask.any():
            mask = field.holds(TOTAL)  # the whole file is that subgroup, and the parts cut across
        found = [label.printed for label in field.present()]
        readable = kind in TYPED and field.values() not in ([""], [TOTAL]) and not field.from_title
        if mask.any():
            if not mask.all():
                request.note(f"{option} kept {int(mask.sum()):,} of {len(cells):,} cells.")
            narrow(cells, mask, option, request)
        elif distinct(field) > 1 or readable:
            raise request.fault(
                f"{option} is for the whole file, but '{field.name}' has {listed(found)}. "
                f'Keep one with --where "{field.name}=...", or rename one with --label.'
            )
    constant = Field(
        [f"--{kind}"], kind, [Label(value, value)], np.zeros(len(cells), dtype=np.intp)
    )
    cells.fields.append(constant)
    return constant


def check_readable(cells: Cells, field: Field, request: Request) -> None:
    optional = not request.requires(field.kind)
    bad = field.where(lambda label: label.value is None or not (label.value or optional))
    if not bad.any():
        return
    cell = int(bad.argmax())
    text = field.at(cell).printed
    rest = [x.printed for x in field.present() if x.value is None and x.printed != text]
    problem = f"can't read '{text}' as the {field.kind}" if text else f"the {field.kind} is blank"
    raise request.fault(
        f"{problem}{f' (nor {listed(rest)})' if rest else ''}. "
        + how_to_label(text, request.contract[field.kind].type),
        cells.place(cell) if field.across else cells.line(cell),
    )


def _check_not_codes(field: Field, request: Request) -> None:
    printed = [
        label.printed for label in field.present() if not label.origin and label.value != TOTAL
    ]
    grouped = any(word in fold(field.name) for word in ("gr", "band", "class", "code"))
    if grouped and printed and all(text.isdigit() and int(text) < 25 for text in printed):
        raise request.fault(
            f"{field} seems to hold codes for age groups, not ages. Say what each "
            f"means, as in --label {printed[0]}=0-4."
        )


def _check_has_columns(cells: Cells, request: Request) -> None:
    for field in cells.fields:
        if field.kind not in (*request.contract, "", "ignored"):
            if distinct(field) > 1:
                table = "--table birthplaces" if field.kind == "birthplace" else "another --table"
                raise request.fault(
                    f"{field} is a {field.kind}, which '{request.table}' doesn't have. "
                    f'Give {table}, or keep one value with --where "{field.name}=...".'
                )
            field.kind = "ignored"


def assign(cells: Cells, request: Request) -> dict[str, Field]:
    """A field for each column of the seed but the places, whose fields are marked by kind."""
    _apply_columns(cells, request)
    restore_zeros(cells.of_kind("area") + cells.of_kind(""), request)
    pending = apply_filters(cells, request.filters, request)
    drop_skipped(cells, request)
    found: dict[str, Field] = {}
    for kind in request.dimensions:
        if kind in request.places:
            continue
        single = _single(cells, kind, request)
        if single:
            _settle(single, found.get("year"), request)
        wanted = kind == "year" and not single and kind not in request.constants
        if wanted and (year := census_year(cells.blocks)):
            request.constants[kind] = year
            request.note(f"Took the year {year} from the title. If it is wrong, give --year.")
        if kind in request.constants:
            single = apply_constant(cells, kind, single, request)
        if single:
            found[kind] = single

    name_open_fields(cells, list(found.values()), request)
    _check_has_columns(cells, request)
    for where in apply_filters(cells, pending, request):
        raise request.no_header("--where", where.header, _header_names(cells))
    places = [
        field
        for field in cells.fields
        if field.kind not in (*found, "subgroup", "ignored", "source")
    ]
    subgroup = find_subgroup(cells, [*found.values(), *places], request)
    if "subgroup" in request.constants:
        subgroup = apply_constant(cells, "subgroup", subgroup, request)
    if subgroup:
        found["subgroup"] = subgroup
    for field in found.values():
        check_readable(cells, field, request)
    if "age" in found:
        _check_not_codes(found["age"], request)
    return found
