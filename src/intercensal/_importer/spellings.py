"""A place that the two sides of a matrix spell differently."""

from collections import defaultdict
from difflib import get_close_matches

from intercensal._importer.labels.words import TOTAL, fold
from intercensal._importer.request import Request, Seed


def match_spellings(seed: Seed, request: Request) -> None:
    """Two like names are one place if most people of each are found where they cross."""
    other = next((name for name in ("birthplace", "origin") if name in seed.columns), None)
    if other is None or not {"area", "persons"} <= set(seed.columns):
        return
    area, side, persons = (seed.columns.index(name) for name in ("area", other, "persons"))
    areas, places = ({row[column] for row in seed.rows} - {TOTAL, ""} for column in (area, side))
    taught = set(map(fold, request.labels.meanings()))
    lone_areas = areas - places - seed.areas.keys()
    lone_places = {fold(place): place for place in places - areas}
    if 4 * len(lone_areas) > len(areas):
        return  # the two sides are different sets of places
    for name in sorted(lone_areas):
        close = get_close_matches(fold(name), lone_places, 2, 0.8)
        if len(close) != 1 or fold(name) in taught or close[0] == fold(name):
            continue
        place = lone_places[close[0]]
        residents = _people(seed, area, name, side, persons)
        natives = _people(seed, side, place, area, persons)
        if 2 * residents[place] > sum(residents.values()) and 2 * natives[name] > sum(
            natives.values()
        ):
            seed.rows = [
                (*row[:area], place, *row[area + 1 :]) if row[area] == name else row
                for row in seed.rows
            ]
            request.note(
                f"Took the area '{name}' for the {other} '{place}', as most people of each are "
                f'where they cross. If they are two places, give --label "{name}={name}".'
            )


def _people(seed: Seed, column: int, name: str, across: int, persons: int) -> dict[str, float]:
    """Those of one place, by the places of the other side."""
    people: dict[str, float] = defaultdict(float)
    for row in seed.rows:
        if row[column] == name and row[across] != TOTAL and row[persons][:1].isdigit():
            people[row[across]] += float(row[persons])
    return people
