"""A published crosswalk as rows of `boundaries`."""

import re
from collections import defaultdict
from dataclasses import replace
from decimal import Decimal

from intercensal._importer.labels.numbers import is_figure, write_number
from intercensal._importer.labels.words import (
    finder,
    is_code_header,
    listed,
    mentions,
    named,
    phrase,
    years_in,
)
from intercensal._importer.lists import read_list
from intercensal._importer.read.sheet import Sheet
from intercensal._importer.request import Request, Seed, find_header
from intercensal._importer.study_so_far import StudySoFar, code_key

_OWN = ("year", "area", "region", "weight")


def read_crosswalk(sheets: list[Sheet], request: Request) -> Seed | None:
    """None for another table, and for a file whose columns are the seed's own or are all named."""
    if request.table != "boundaries" or len(sheets) != 1:
        return None
    sheet = sheets[0]
    header = next((i for i, row in enumerate(sheet.rows) if sum(map(bool, row)) > 1), 0)
    given = {*request.constants, *(name for name, _ in request.columns), *request.labels.meanings()}
    if any(set(_OWN) <= given | set(map(phrase, row)) for row in sheet.rows[:100]):
        return None
    names, study = sheet.rows[header], StudySoFar(request.study)
    sheet = _without_descriptions(sheet, header)
    body = [row + [""] * (len(names) - len(row)) for row in sheet.rows[header + 1 :] if any(row)]
    weight = _weight_column(names, request)
    area, region = _place_columns(names, body, study, request)
    found = {"area": area, "region": region} | ({} if weight is None else {"weight": weight})
    request.columns += [(n, names[i]) for n, i in found.items() if not request.headers_for(n)]
    if weight is None:
        request.constants.setdefault("weight", "1")
    _set_years(names, area, region, study, request)
    request.note(
        "Read " + ", ".join(f"{name} from '{names[i]}'" for name, i in found.items()) + "."
    )
    region_names = _region_names(names, body, region, request)
    seed = read_list(sheet, header, request)
    regions = {row[seed.columns.index("region")] for row in seed.rows} & region_names.keys()
    seed.areas = {_spelt(code, study): {"name": region_names[code]} for code in regions}
    _spell_as_the_study(seed, study)
    _check_weights(seed, request)
    return seed


def _without_descriptions(sheet: Sheet, header: int) -> Sheet:
    """Geocorr describes its columns in a second row."""
    second = sheet.rows[header + 1 : header + 2]
    if (
        second
        and not any(map(is_figure, second[0]))
        and any("factor" in text for text in second[0])
    ):
        return replace(sheet, rows=[*sheet.rows[: header + 1], [], *sheet.rows[header + 2 :]])
    return sheet


def _asked(name: str, names: list[str], request: Request) -> int | None:
    for header in request.headers_for(name):
        if found := find_header(header, [[text] for text in names]):
            return found[0]
        raise request.no_header("--column", header, names)
    return None


def _weight_column(names: list[str], request: Request) -> int | None:
    """Of several, that by population: people are not spread evenly over land."""
    if (asked := _asked("weight", names, request)) is not None or "weight" in request.constants:
        return asked
    weights = [index for index, text in enumerate(names) if mentions(text, "weight", "share_of")]
    plain = [
        i for i in weights if not finder("weight", "share_of").sub("", phrase(names[i])).strip()
    ]
    best = [i for i in weights if mentions(names[i], "people")] or plain or weights
    if len(best) > 1:
        choices = listed((names[index] for index in weights), 12)
        raise request.fault(f"has the weights {choices}. Choose with --column weight=HEADER.")
    return next(iter(best), None)


def _year_of(header: str) -> int | None:
    return int(years.pop()) if len(years := years_in(header)) == 1 else None


def _place_columns(
    names: list[str], body: list[list[str]], study: StudySoFar, request: Request
) -> tuple[int, int]:
    """The area that is shared out, and where it goes."""
    places = [
        index
        for index, text in enumerate(names)
        if text and not mentions(text, "weight", "share_of", "people") and named(text) != "year"
        if len({row[index] for row in body}) > 1 or len(body) < 10
    ]
    years = list(dict.fromkeys(filter(None, (_year_of(names[index]) for index in places))))

    def rank(index: int) -> tuple[int, bool]:
        """Of a code and a name, the one that the study uses."""
        matched = len({code_key(row[index]) for row in body} & set(map(code_key, study.areas)))
        return matched, is_code_header(names[index]) or not mentions(names[index], "name")

    targets = [i for i in places if mentions(names[i], "target") or phrase(names[i]) == "region"]
    sources = [i for i in places if i not in targets]
    if len(years) == 2:
        sources, targets = ([i for i in places if _year_of(names[i]) == year] for year in years)
    area, region = _asked("area", names, request), _asked("region", names, request)
    area = max(sorted({*sources} - {region}), key=rank, default=None) if area is None else area
    region = max(sorted({*targets} - {area}), key=rank, default=None) if region is None else region
    if area is None or region is None:
        raise request.fault(
            "can't tell which column is the area that is shared out, and which the region that it "
            "goes to. Give --column area=HEADER --column region=HEADER. Its headers are "
            f"{listed(filter(None, names), 20)}."
        )
    return area, region


def _set_years(
    names: list[str], area: int, region: int, study: StudySoFar, request: Request
) -> None:
    """A crosswalk between neighbouring censuses holds for their interval only."""
    start, end = _year_of(names[area]), _year_of(names[region])
    if start and not any(phrase(name) == "year" for name in names):
        request.constants.setdefault("year", str(start))
    if start and end and (min(start, end), max(start, end)) in study.intervals:
        request.constants.setdefault("to_year", str(end))


def _region_names(
    names: list[str], body: list[list[str]], region: int, request: Request
) -> dict[str, str]:
    """From a column such as `target_name`, beside `target`."""
    for index, text in enumerate(names):
        if index != region and phrase(text) == phrase(f"{names[region]} name"):
            request.quiet.add(text)
            return {row[region]: row[index] for row in body if row[index]}
    return {}


def _spelt(text: str, study: StudySoFar) -> str:
    """01001 in the file is the study's 1001, or its 0500000US01001."""
    found = study.find(text) if re.search("[0-9]", text) else None
    return found if found and found in study.areas else text


def _spell_as_the_study(seed: Seed, study: StudySoFar) -> None:
    places = [seed.columns.index(name) for name in ("area", "region")]
    seed.rows = [
        tuple(_spelt(text, study) if i in places else text for i, text in enumerate(row))
        for row in seed.rows
    ]


def _check_weights(seed: Seed, request: Request) -> None:
    """Each area's must come to 1, or to 100. If few do, the columns were taken the wrong way."""
    keys = [
        seed.columns.index(n) for n in ("table", "year", "to_year", "area") if n in seed.columns
    ]
    place = seed.columns.index("weight")
    sums: dict[tuple[str, ...], Decimal] = defaultdict(Decimal)
    for row in seed.rows:
        sums[tuple(row[key] for key in keys)] += Decimal(row[place])
    near = {
        whole: sum(abs(total / whole - 1) < 0.01 for total in sums.values()) for whole in (1, 100)
    }
    if near[100] > near[1]:
        request.note("Read the weights as percentages.")
        seed.rows = [
            (*row[:place], write_number(Decimal(row[place]) / 100), *row[place + 1 :])
            for row in seed.rows
        ]
    sound = max(near.values())
    is_lookup = "weight" in request.constants
    if sound < len(sums) * (1 if is_lookup else 0.9):
        key, total = max(sums.items(), key=lambda pair: abs(pair[1] - 1))
        raise request.fault(
            f"the weights of only {sound:,} of its {len(sums):,} areas come to 1; those of "
            f"'{key[-1]}' come to {total:.4g}. Name the right columns with --column area=HEADER "
            "--column region=HEADER --column weight=HEADER."
        )
    request.note(f"The weights of {sound:,} of {len(sums):,} areas come to 1.")
