"""Which of the study's areas a file's rows are for."""

from collections import Counter
from itertools import permutations

from intercensal._importer.labels.words import listed
from intercensal._importer.periods.figure import Figure
from intercensal._importer.request import Request
from intercensal._importer.study_so_far import StudySoFar

Places = tuple[str, ...]
"""A row's codes and names."""


def _spellings(rows: set[Places]) -> list[dict[Places, str]]:
    """Ways to name each row: by one column, by two codes run together, or as `County, State`."""
    width = min(map(len, rows))
    ways = [{row: row[column] for row in rows} for column in range(width)]
    digits = [c for c in range(width) if all(row[c].isdecimal() for row in rows)]
    longest = {column: max(len(row[column]) for row in rows) for column in digits}
    for a, b in permutations(range(width), 2):
        if b == a + 1 and a in digits and b in digits:
            widths = range(longest[b], longest[b] + 3)  # a spreadsheet may have dropped its zeros
            ways += [{row: row[a] + row[b].zfill(n) for row in rows} for n in widths]
        elif a not in digits and b not in digits:
            ways.append({row: f"{row[a]}, {row[b]}" for row in rows})
    return ways


def match_areas(figures: list[Figure], study: StudySoFar, request: Request) -> dict[Places, str]:
    """By the way that finds the most areas just once. Rows for other places are left out."""
    rows = {figure.places for figure in figures}
    if "area" in request.constants:
        names = [
            request.constants["area"],
            *(text for row in rows for text in row if not text.isdigit()),
        ]
        area = next(filter(None, map(study.find, names[:1] if len(rows) > 1 else names)), None)
        return dict.fromkeys(rows, area) if area else {}
    tried = [
        {row: area for row, text in way.items() if (area := study.find(text))}
        for way in _spellings(rows)
    ]
    found = max(tried, key=_found_once, default={})
    # A few of many codes match by chance: those of countries, say, with those of states.
    return found if 2 * len(found) >= min(len(rows), len(study.areas)) else {}


def _found_once(found: dict[Places, str]) -> int:
    return sum(times == 1 for times in Counter(found.values()).values())


def note_unmatched(
    figures: list[Figure], found: dict[Places, str], study: StudySoFar, request: Request
) -> None:
    others = dict.fromkeys(figure.places for figure in figures if figure.places not in found)
    if others:
        names = listed((row[-1] for row in others), 3)
        request.note(f"Left out {len(others):,} places that the study doesn't count: {names}.")
    if lacking := sorted(study.areas - set(found.values())):
        request.note(
            f"It has nothing for {len(lacking):,} of the study's areas: {listed(lacking, 4)}. "
            'If one is there under another name, give --label "NAME=AREA".'
        )


def ask_for_area(figures: list[Figure], request: Request) -> None:
    """Refuses a file of several countries."""
    rows = dict.fromkeys(figure.places for figure in figures)
    if len(rows) > 1 and "area" not in request.constants:
        names = listed((max(row, key=len) for row in rows), 4)
        raise request.fault(f"has figures for {names}. Choose the nation with --area NAME.")
