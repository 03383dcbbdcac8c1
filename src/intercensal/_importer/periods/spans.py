"""The time that a printed year or span of years stands for."""

from collections.abc import Iterable
from datetime import date, timedelta
from itertools import pairwise
from typing import NamedTuple

from intercensal._importer.labels.words import listed
from intercensal._importer.periods.figure import Figure
from intercensal._importer.periods.measures import Span
from intercensal._importer.request import Request
from intercensal._importer.study_so_far import StudySoFar


class Period(NamedTuple):
    start: date
    end: date  # the day after its last

    @classmethod
    def of_years(cls, start: int, end: int) -> "Period":
        return cls(date(start, 1, 1), date(end, 1, 1))

    def days_in(self, other: "Period") -> int:
        return max(0, (min(self.end, other.end) - max(self.start, other.start)).days)

    @property
    def days(self) -> int:
        return (self.end - self.start).days


def spans_of(figures: list[Figure], request: Request) -> list[Span]:
    if lacking := next((figure for figure in figures if figure.span is None), None):
        raise request.fault(
            "found no year for it. Give --year YEAR, or --set start_year=YEAR --set end_year=YEAR.",
            lacking.place,
        )
    return sorted({figure.span for figure in figures if figure.span})


def share_their_ends(spans: list[Span], study: StudySoFar, request: Request) -> bool:
    """Whether 1950-1955 stops where 1955-1960 starts, rather than holding all of 1955."""
    long = [(first, last) for first, last in spans if first < last]
    if len(long) == 1:
        first, last = long[0]
        given = "start_year" in request.constants
        return given or (last - first) % 5 == 0 or {first, last} <= set(study.years)
    return bool(long) and all(a[1] == b[0] for a, b in pairwise(long))


def intervals(study: StudySoFar, dated: bool) -> dict[tuple[int, int], Period]:
    """Without dates, each census is taken at the start of its year."""
    return {
        (start, end): Period(study.dates[start], study.dates[end])
        if dated
        else Period.of_years(start, end)
        for start, end in study.intervals
    }


def counted_periods(
    figures: list[Figure], study: StudySoFar, request: Request
) -> dict[Span, Period]:
    """For counts. In a study without dates, a period is only its two years."""
    spans = spans_of(figures, request)
    shared = share_their_ends(spans, study, request)
    first_day = _first_day(figures, request)
    periods = {}
    for first, last in spans:
        if first < last and shared and study.is_dated and not request.year_ends:
            periods[first, last] = _between_censuses((first, last), study, request)
            continue
        # A year that doesn't end in December is called after the year in which it ends.
        start = first if (first < last and shared) or first_day == (1, 1) else first - 1
        end = last if (first < last and shared) or first_day != (1, 1) else last + 1
        day = first_day if study.is_dated else (1, 1)
        periods[first, last] = Period(date(start, *day), date(end, *day))
    if (base := _bureau_base(figures)) and (base, base) in periods:
        # The Bureau's first year runs only from census day.
        periods[base, base] = Period(date(base, 4, 1), date(base, 7, 1))
    if overlapping := [
        a
        for a, b in pairwise(sorted(periods, key=periods.__getitem__))
        if periods[a].days_in(periods[b])
    ]:
        raise request.fault(
            f"its period {'-'.join(map(str, overlapping[0]))} overlaps the next. Keep one set of "
            'periods with --where, or --label "HEADER=skip".'
        )
    return periods if study.is_dated else _fitted(periods, study, request)


def _between_censuses(span: Span, study: StudySoFar, request: Request) -> Period:
    if set(span) <= study.dates.keys():
        return Period(study.dates[span[0]], study.dates[span[1]])
    if span[1] - span[0] == 5:  # the UN's run from midyear to midyear
        return Period(date(span[0], 7, 1), date(span[1], 7, 1))
    raise request.fault(
        f"doesn't say when its period {span[0]}-{span[1]} ends. Give --year-ends MM-DD."
    )


def _bureau_base(figures: list[Figure]) -> int | None:
    """The census from which a file of the US Census Bureau's estimates starts."""
    headers = (column.names[0] for column in figures[0].grid.columns)
    bases = [text[-4:] for text in headers if text.upper().startswith("ESTIMATESBASE")]
    return int(bases[0]) if bases and bases[0].isdecimal() else None


def date_us_censuses(figures: list[Figure], study: StudySoFar, request: Request) -> dict[int, date]:
    """The Bureau's years can't be placed without census day, which since 1930 is 1 April."""
    undated = [year for year in study.years if year not in study.dates]
    if not _bureau_base(figures) or not undated:
        return {}
    if odd := [year for year in undated if year % 10 or year < 1930]:
        raise request.fault(
            f"its years end on 30 June, and the study's count of {odd[0]} has no date. Import that "
            "count again with --date YYYY-MM-DD."
        )
    request.note(f"Dated the censuses {listed(undated)} to 1 April, in the table censuses.")
    dates = {year: date(year, 4, 1) for year in undated}
    study.dates.update(dates)
    return dates


def _first_day(figures: list[Figure], request: Request) -> tuple[int, int]:
    last = request.year_ends or ((6, 30) if _bureau_base(figures) else (12, 31))
    if last == (6, 30) and not request.year_ends:
        request.note("The Bureau's years end on 30 June, and its first starts on census day.")
    first = date(2001, *last) + timedelta(1)
    return first.month, first.day


def _fitted(periods: dict[Span, Period], study: StudySoFar, request: Request) -> dict[Span, Period]:
    """Years that fill the intervals only if they end on census day are taken to do so."""
    later = {s: Period.of_years(p.start.year - 1, p.end.year - 1) for s, p in periods.items()}
    ending = filled(later.values(), study, False) > filled(periods.values(), study, False)
    if any(first == last for first, last in periods):
        when = "end" if ending or request.year_ends not in (None, (12, 31)) else "start"
        request.note(
            f"The censuses have no dates, so each of these years was taken to {when} on census "
            "day. To be exact, import each census with --date YYYY-MM-DD, and then this file again."
        )
    return later if ending else periods


def filled(periods: Iterable[Period], study: StudySoFar, dated: bool) -> set[tuple[int, int]]:
    """The intervals that these periods fill. A census of 31 December may lack its last day."""
    own = set(periods)
    return {
        years
        for years, interval in intervals(study, dated).items()
        if sum(period.days_in(interval) for period in own) >= interval.days - 1
    }
