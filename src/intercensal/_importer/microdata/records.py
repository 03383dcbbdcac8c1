"""A row per person, counted by DuckDB so that the records are never held in memory."""

from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

import duckdb

from intercensal._errors import WrongCall
from intercensal._importer.labels.ages import read_exact_age, settle_ages, span
from intercensal._importer.labels.values import how_to_label, read_value
from intercensal._importer.labels.words import (
    SKIP,
    TOTAL,
    UNKNOWN,
    fold,
    is_unknown,
    listed,
    mentions,
    named_exactly,
    settle_sexes,
)
from intercensal._importer.microdata.record_files import open_records
from intercensal._importer.microdata.tally import Dimension, Tally
from intercensal._importer.read.source import Source, unpacked
from intercensal._importer.request import Filter, Request, Seed, find_header
from intercensal._importer.verify.records import Tabulation, check_rows
from intercensal._importer.write.order import sort_key


def _find(option: str, header: str, headers: list[str], request: Request) -> int:
    found = find_header(header, [[name] for name in headers])
    found = found or [i for i, name in enumerate(headers) if named_exactly(name) == header]
    if len(found) != 1:
        raise request.no_header(option, header, headers)
    return found[0]


def _columns(headers: list[str], request: Request) -> dict[str, list[int]]:
    """The columns of the file for each of the seed's. Others, such as names, aren't read."""
    names = [request.labels.get(header) or header for header in headers]
    asked = {
        kind: [_find("--column", header, headers, request) for header in request.headers_for(kind)]
        for kind in request.dimensions
    }
    taken = {index for indexes in asked.values() for index in indexes}
    columns = {}
    for kind in request.dimensions:
        free = [(i, name) for i, name in enumerate(names) if i not in taken]
        found = asked[kind] or [i for i, name in free if fold(name) == kind]
        if not found and kind != "subgroup" and not (kind == "area" and kind in request.constants):
            found = [i for i, name in free if named_exactly(name) == kind]
        if len(found) > 1 and not asked[kind]:
            raise request.fault(
                f"{listed(headers[i] for i in found)} could each be the {kind}. Choose with "
                f"--column {kind}=HEADER, or repeat that to join them."
            )
        if found:
            columns[kind] = found
        elif request.requires(kind) and kind not in request.constants:
            whole = f"--{kind} {kind.upper()} for the whole file, or " * (kind in ("year", "area"))
            raise request.fault(
                f"found no {kind}. Give {whole}--column {kind}=HEADER. "
                f"Its headers are {listed(headers, 30)}."
            )
    return columns


def _read(text: str, kind: str, header: str, request: Request) -> str | None:
    given = request.labels.get(text, kind, [header])
    text = text if given is None else given
    if (
        text != SKIP
        and kind != "year"
        and (not text or (kind in ("age", "sex") and is_unknown(text)))
    ):
        return UNKNOWN
    value = (kind == "age" and read_exact_age(text)) or read_value(
        text, kind, request.contract[kind].type
    )
    return SKIP if value == TOTAL else value or None


def _read_all(
    labels: dict[str, list[str]], kind: str, headers: list[str], request: Request
) -> dict[str, str]:
    """The value of each key, but for those that are skipped."""
    if kind in ("year", "sex"):
        request.labels.reserve(texts[0] for texts in labels.values())
    read = {
        key: [
            _read(text, kind, header, request) for text, header in zip(texts, headers, strict=True)
        ]
        for key, texts in labels.items()
    }
    if kind in request.constants and len(read) == 1 and [None] in read.values():
        read = dict.fromkeys(read, [request.constants[kind]])  # a code for the one year kept
    if unreadable := [labels[key][0] for key, parts in read.items() if None in parts]:
        raise request.fault(
            f"can't read {listed(unreadable)} as the {kind}. "
            + how_to_label(unreadable[0], request.contract[kind].type),
            f"column {headers[0]}",
        )
    return {key: ", ".join(map(str, parts)) for key, parts in read.items() if SKIP not in parts}


def _values(tally: Tally, kind: str, columns: list[int], headers: list[str]) -> dict[str, str]:
    request = tally.request
    labels = tally.labels(columns)
    values = _read_all(labels, kind, [headers[index] for index in columns], request)
    settled = {"sex": settle_sexes, "age": settle_ages}.get(kind, lambda _: {})(
        value for value in values.values() if not value.isdigit()
    )
    spelt: dict[str, str] = {}  # KENT and Kent are one area
    values = {k: spelt.setdefault(v.casefold(), settled.get(v, v)) for k, v in values.items()}
    option = f"Leaving out {listed(labels[key][0] for key in labels if key not in values)}"
    if wanted := request.constants.get(kind):
        lone = len(spelt) == 1 and kind not in ("year", "sex")
        values = {
            key: wanted for key, value in values.items() if lone or fold(value) == fold(wanted)
        }
        option = f"--{kind} {wanted}"
    if len(values) < len(labels):
        tally.keep(columns, list(values), option)
    return values


def _all_ages(found: set[str], request: Request) -> set[str]:
    """Every age up to the oldest, and an open group: the records say that nobody else is there."""
    spans = {age: bounds for age in found if (bounds := span(age))}
    covered = [year for first, last in spans.values() for year in range(first, min(last, 200) + 1)]
    if len(covered) != len(set(covered)):
        groups = listed(age for age, (first, last) in sorted(spans.items()) if first < last)
        raise request.fault(f"the ages {groups} overlap others. Give each one age with --label.")
    oldest = max((first for first, _ in spans.values()), default=0)
    if "99" in found and not {"96", "97"} & found:
        request.note(
            "Some are aged 99 and nobody 96 or 97. If 99 is a code, say what it means with "
            "--label 99=VALUE."
        )
    top = max(covered, default=0)
    ages = found | {str(year) for year in range(oldest) if year not in covered}
    return ages if top >= 200 else ages | {f"{top + 1}+"}


def _dimension(kind: str, columns: list[int], read: dict[str, str], tally: Tally) -> Dimension:
    present = {read[key] for key in (tally.labels(columns) if columns else read)}
    if kind == "sex" and kind not in tally.request.constants:
        present |= {"male", "female"}
    if kind == "age":
        present = _all_ages(present, tally.request)
    return Dimension(columns, read, sorted(present, key=lambda value: sort_key(value, kind)))


def _note_unread(headers: list[str], used: set[int | None], request: Request) -> None:
    unread = [header for index, header in enumerate(headers) if index not in used]
    if any(unread):
        request.note(f"Didn't read {listed(unread)}. --column subgroup=HEADER counts by one.")
    weights = [h for h in unread if mentions(h, "weight") or fold(h) in ("persons", "count", "n")]
    if not request.weight and weights:
        request.note(f"Counted each row once. To weight them, give --weight {weights[0]}.")


def _filter(tally: Tally, where: Filter, column: int) -> None:
    labels = tally.labels([column])
    passing = where.passing(texts[0] for texts in labels.values())
    keys = [key for key, texts in labels.items() if texts[0] in passing]
    tally.keep([column], keys, f"--where {where.header}={where.pattern.pattern}")


def _dimensions(
    tally: Tally, columns: dict[str, list[int]], headers: list[str]
) -> dict[str, Dimension]:
    request = tally.request
    read = {kind: {"": value} for kind, value in request.constants.items()}
    for kind in sorted(columns, key=lambda kind: kind not in ("year", "sex")):
        read[kind] = _values(tally, kind, columns[kind], headers)
    if (bad := tally.one("select min(bad) from tally")) is not None:
        place = f"column {request.weight}"
        raise request.fault(f"can't read '{bad}' as a weight, a number of 0 or more.", place)
    return {
        kind: _dimension(kind, columns.get(kind, []), read[kind], tally)
        for kind in request.dimensions
        if kind in read
    }


def _tabulate(tally: Tally, headers: list[str], separator: str) -> Tabulation:
    request = tally.request
    columns = _columns(headers, request)
    filtered = [_find("--where", where.header, headers, request) for where in request.filters]
    weight = _find("--weight", request.weight, headers, request) if request.weight else None
    used = {*filtered, *(index for indexes in columns.values() for index in indexes)}
    if not used:
        raise request.fault("none of its columns is used. Name one with --column.")
    _note_unread(headers, {*used, weight}, request)
    tally.count(used, weight, len(headers), separator)
    if not (rows := int(tally.total("n"))):
        raise request.fault("has no rows under its header.")
    for where, column in zip(request.filters, filtered, strict=True):
        _filter(tally, where, column)
    dimensions = _dimensions(tally, columns, headers)
    seed = Seed([*dimensions, "persons", "source"], tally.cells(dimensions))
    return Tabulation(seed, rows, tally.total("persons"))


def _count(source: Source, scratch: Path, tidy: bool, request: Request) -> Tabulation:
    limits = {"memory_limit": "1GB", "temp_directory": str(scratch)}
    with duckdb.connect(config={**limits, "autoinstall_known_extensions": False}) as connection:
        connection.execute("set enable_progress_bar = false")
        headers, separator = open_records(connection, source, scratch, tidy, request)
        found = _tabulate(Tally(connection, request), headers, separator)
    if source.format == "text" and separator:
        check_rows(source.path, headers, separator, found.rows, request)
    return found


def read_records(request: Request) -> Tabulation:
    if request.measure != "persons":
        raise WrongCall(f"--microdata counts persons, and '{request.table}' is no table of them.")
    with TemporaryDirectory(prefix="intercensal-") as scratch:
        source = unpacked(request.path, Path(scratch), request)
        try:
            with suppress(duckdb.InvalidInputException):
                return _count(source, Path(scratch), False, request)
            return _count(source, Path(scratch), True, request)
        except duckdb.Error as error:
            reason = str(error).partition("\n")[0]
            raise request.fault(f"can't be read as person records. {reason}") from None
