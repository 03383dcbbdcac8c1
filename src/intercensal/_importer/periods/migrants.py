"""A nation's net migration as one row of `external_migrants` for each interval."""

from decimal import Decimal

from intercensal._importer.labels.numbers import is_missing
from intercensal._importer.periods.counts import read_counts
from intercensal._importer.periods.events import require_censuses, touching
from intercensal._importer.periods.figure import Figure
from intercensal._importer.periods.joining import joining_migrants
from intercensal._importer.periods.places import ask_for_area
from intercensal._importer.periods.spans import counted_periods, filled, intervals
from intercensal._importer.request import Request, Seed
from intercensal._importer.study_so_far import StudySoFar


def read_net_migration(figures: list[Figure], study: StudySoFar, request: Request) -> Seed:
    require_censuses(study, request)
    ask_for_area(figures, request)
    figures = [figure for figure in figures if not is_missing(figure.text)] or figures
    periods = touching(counted_periods(figures, study, request), study, request)
    figures = [figure for figure in figures if figure.span in periods]
    counts = read_counts(figures, {figure.places: "" for figure in figures}, request)
    # Beside a total, the sexes and subgroups are the same people again.
    widest = min((bool(key.subgroup), bool(key.sex)) for key in counts)
    groups = sorted({key[3:5] for key in counts if (bool(key.subgroup), bool(key.sex)) == widest})
    people = study.mean_population(study.areas)

    records = []
    for subgroup, sex in groups:
        own = {periods[k.span]: count for k, count in counts.items() if k[3:5] == (subgroup, sex)}
        for years in sorted(filled(own, study, study.is_dated)):
            interval = intervals(study, study.is_dated)[years]
            shares = {period: Decimal(period.days_in(interval)) / period.days for period in own}
            net = round(sum(own[period].value * share for period, share in shares.items()))
            _check(net, f"{years[0]}-{years[1]}" + f" ({sex})" * bool(sex), people, request)
            line = next(own[period].figure.line for period, share in shares.items() if share)
            records.append(
                {"start_year": str(years[0]), "end_year": str(years[1])}
                | {"direction": "out" if net < 0 else "in", "basis": "gross", "age_at": "move"}
                | {"subgroup": subgroup, "sex": sex, "age": "unknown", "persons": str(abs(net))}
                | {"source": f"{request.path.name}, {line}"}
            )
    if not records:
        raise request.fault("its years fill no interval between the study's censuses.")
    return joining_migrants(records, request)


def _check(net: int, when: str, people: float, request: Request) -> None:
    found = f"Net migration of {net:+,} in {when}"
    if people and abs(net) > people and not request.unit:
        raise request.fault(
            f"{found} is more than the study's {people:,.0f} people. It must be that of the "
            "study's own territory. If it is, give the persons that 1 stands for with --unit N."
        )
    request.note(found + (f", {net / people:+.1%} of the study's people." if people else "."))
