"""Census days, which go into the table `censuses` beside the counts."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import date

from intercensal._errors import WrongCall
from intercensal._importer.labels.dates import read_date
from intercensal._importer.labels.words import listed
from intercensal._importer.request import Request, Seed
from intercensal._importer.study_so_far import StudySoFar


def keep_census_days(seed: Seed, year_labels: Iterable[str], request: Request) -> None:
    """A date that the study has stays, unless `--date` gives another."""
    if request.table not in ("population", "birthplaces"):
        return
    years = {int(row[seed.columns.index("year")]) for row in seed.rows}
    study = StudySoFar(request.study)
    days = _given(years, request) or _printed(years, year_labels, study, request)
    if not days:
        return
    rows: list[tuple[str, ...]] = [(str(year), str(day)) for year, day in sorted(days.items())]
    seed.others["censuses"] = Seed(["year", "date"], rows)
    request.note(f"Census day goes into the table censuses: {listed(day for _, day in rows)}.")


def _given(years: set[int], request: Request) -> dict[int, date]:
    day = request.census_day
    if day is None:
        return {}
    # A count of 31 December is often called after the next year.
    if len(years) != 1 or abs(min(years) - day.year) > 1:
        raise WrongCall(
            f"--date {day} is for one census, and {request.path.name} has {listed(sorted(years))}. "
            "Import each with its own --year YEAR and --date YYYY-MM-DD."
        )
    return {min(years): day}


def _printed(
    years: set[int], labels: Iterable[str], study: StudySoFar, request: Request
) -> dict[int, date]:
    found: dict[int, set[date]] = defaultdict(set)
    for label in labels:
        if (day := read_date(label)) and day.year in years:
            found[day.year].add(day)
    days = {}
    for year, own in found.items():
        if len(own) > 1:
            request.note(f"{year} has the dates {listed(sorted(own))}, so none was kept.")
        elif year not in study.dates:
            days[year] = min(own)
        elif study.dates[year] not in own:
            request.note(f"The file has {min(own)}; the study's {study.dates[year]} stays.")
    return days
