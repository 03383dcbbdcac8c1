"""Areas' births and deaths as rows of `vital`, one for each published period."""

from collections import defaultdict
from datetime import timedelta
from decimal import Decimal

from intercensal._importer.labels.numbers import write_number
from intercensal._importer.labels.words import listed
from intercensal._importer.periods.counts import Count, Key, read_counts
from intercensal._importer.periods.figure import Figure
from intercensal._importer.periods.joining import joining_vital
from intercensal._importer.periods.measures import EVENTS, Span
from intercensal._importer.periods.places import match_areas, note_unmatched
from intercensal._importer.periods.spans import (
    Period,
    counted_periods,
    date_us_censuses,
    filled,
    intervals,
)
from intercensal._importer.request import Request, Seed
from intercensal._importer.study_so_far import StudySoFar
from intercensal._importer.write.order import sort_key

# Per 1,000 people a year. No population that has held a census has been outside these for long.
_POSSIBLE = (0.5, 90)


def require_censuses(study: StudySoFar, request: Request) -> None:
    if not study.intervals:
        raise request.fault(
            f"must be fitted to the censuses of {study.name}, which has not yet two. "
            "Import them first."
        )


def read_events(figures: list[Figure], study: StudySoFar, request: Request) -> Seed:
    require_censuses(study, request)
    areas = match_areas(figures, study, request)
    if not areas and len(study.areas) == 1 and {figure.places for figure in figures} == {()}:
        areas = {(): min(study.areas)}
    if not areas:
        places = listed((text for figure in figures for text in figure.places), 4)
        raise request.fault(
            f"has none of the study's areas, such as {listed(sorted(study.areas), 3)}"
            + (
                f"; it has {places}. Give --column area=HEADER."
                if places
                else ". Give --area AREA."
            )
        )
    note_unmatched(figures, areas, study, request)
    dates = date_us_censuses(figures, study, request)
    periods = touching(counted_periods(figures, study, request), study, request)
    counts = read_counts(
        [f for f in figures if f.places in areas and f.span in periods], areas, request
    )
    _check_rates(counts, periods, study, request)
    seed = _seed(counts, periods, study, request)
    if dates:
        seed.others["censuses"] = Seed(
            ["year", "date"], [(str(y), str(d)) for y, d in dates.items()]
        )
    return seed


def touching(
    periods: dict[Span, Period], study: StudySoFar, request: Request
) -> dict[Span, Period]:
    """Those that lie partly between the censuses, by more than census day itself."""
    between = intervals(study, study.is_dated)
    kept = {s: p for s, p in periods.items() if any(p.days_in(i) > 1 for i in between.values())}
    if not kept:
        raise request.fault(
            f"covers {min(periods)[0]} to {max(periods)[1]}, and the censuses are of "
            f"{listed(study.years, 20)}."
        )
    if unfilled := sorted(between.keys() - filled(kept.values(), study, study.is_dated)):
        request.note(f"Its years don't fill {listed(f'{a}-{b}' for a, b in unfilled)}.")
    return kept


def _totals(counts: dict[Key, Count], measure: str) -> dict[tuple[Span, str], Decimal]:
    """By period and area, from the widest figures that it has."""
    by_detail: dict[tuple[Span, str], dict[tuple[bool, ...], Decimal]] = defaultdict(
        lambda: defaultdict(Decimal)
    )
    for key, count in counts.items():
        if key.measure == measure:
            by_detail[key.span, key.area][tuple(map(bool, key[3:]))] += count.value
    return {place: sums[min(sums)] for place, sums in by_detail.items()}


def _check_rates(
    counts: dict[Key, Count], periods: dict[Span, Period], study: StudySoFar, request: Request
) -> None:
    """Against the censuses, which shows a unit, a rate or a stock that was taken for a count."""
    for measure in EVENTS:
        totals = _totals(counts, measure)
        areas = {area for _, area in totals}
        people = study.mean_population(areas) if totals else 0
        if not people:
            continue
        events = float(sum(totals.values()))
        years = sum(periods[span].days for span in {span for span, _ in totals}) / 365.25
        rate = 1000 * events / people / years
        found = f"{events:,.0f} {measure} in {len(areas):,} areas"
        found += f", or {rate:,.1f} a year per 1,000 people"
        is_whole = not {"sex", "subgroup"} & request.constants.keys() and not request.filters
        if not request.unit and (rate > _POSSIBLE[1] or (rate < _POSSIBLE[0] and is_whole)):
            raise request.fault(
                f"gives {found} of the censuses, which can't be. If a figure stands for several "
                "people, give --unit N; if it is right, --unit 1."
            )
        request.note(f"{found}.")


def _dates(period: Period, study: StudySoFar) -> dict[str, str]:
    """A period from census day to census day needs none."""
    if not study.is_dated or set(period) <= set(study.dates.values()):
        return {}
    return {"start_date": str(period.start), "end_date": str(period.end - timedelta(1))}


def _seed(
    counts: dict[Key, Count], periods: dict[Span, Period], study: StudySoFar, request: Request
) -> Seed:
    records: dict[tuple[object, ...], dict[str, str]] = {}
    for key, count in counts.items():
        start, end = periods[key.span]
        record = records.setdefault(
            (key.area, start, key.subgroup, key.sex, sort_key(key.age, "age")),
            {"start_year": str(start.year), "end_year": str(end.year)}
            | {"area": key.area, "subgroup": key.subgroup, "sex": key.sex, "age": key.age}
            | _dates(periods[key.span], study)
            | {"source": f"{request.path.name}, {count.figure.line}"},
        )
        record[key.measure] = write_number(count.value)
    return joining_vital([records[key] for key in sorted(records)], request)
