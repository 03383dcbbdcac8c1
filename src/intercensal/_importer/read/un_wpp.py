"""The UN's World Population Prospects, whose files are too large to hold but for one country."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from intercensal._importer.read.sheet import Sheet
from intercensal._importer.read.text import decode, split_text
from intercensal._importer.request import Request

_PLACE_HEADER = "Region, subregion, country or area *"


def is_wanted(request: Request) -> bool:
    """Whether the import takes a nation's figures out of a file of many."""
    return request.table in ("vital", "external_migrants")


def _country(request: Request) -> str:
    if "area" not in request.constants:
        raise request.fault("has the UN's figures for every country. Choose one with --area NAME.")
    return request.constants["area"].lower()


def country_lines(path: Path, request: Request) -> Sheet | None:
    """The header and the lines that mention the country; None if it is no such CSV file."""
    with path.open("rb") as file:
        header = file.readline(10_000)
        if not is_wanted(request) or b"LocID," not in header.replace(b'"', b""):
            return None
        country = _country(request).encode()
        found = {n: line for n, line in enumerate(file, start=2) if country in line.lower()}
    if not found:
        raise request.fault(
            f"has no area '{request.constants['area']}'. Give its name or ISO code."
        )
    sheet = split_text(decode(header + b"".join(found.values()), request), request)
    sheet.lines = [1, *found]
    return sheet


def country_rows(rows: Iterable[Sequence[object]], request: Request) -> Iterator[Sequence[object]]:
    """A sheet's rows. Under the UN's header, those of other countries are left empty."""
    country = None
    for row in rows:
        # A code may be a number, and the name and the codes stand in the first columns.
        if country is None or any(country in str(cell).lower() for cell in row[2:7]):
            yield row
        else:
            yield []
        if country is None and is_wanted(request) and _PLACE_HEADER in row[:5]:
            country = _country(request)
