"""What happened between censuses, as it is published: rates, births, deaths and migrants."""

from intercensal._errors import WrongCall
from intercensal._importer.labels.words import phrase
from intercensal._importer.periods.events import read_events
from intercensal._importer.periods.flows import read_flows
from intercensal._importer.periods.gathering import gather
from intercensal._importer.periods.measures import LIFE_TABLE
from intercensal._importer.periods.migrants import read_net_migration
from intercensal._importer.periods.rates import read_rates
from intercensal._importer.read.sheet import Sheet
from intercensal._importer.request import Request, Seed
from intercensal._importer.study_so_far import StudySoFar

_TABLES = ("vital", "external_migrants", "moves")


def read_periods(sheets: list[Sheet], request: Request) -> Seed | None:
    """None for another table, and for a file that has the columns of its seed already."""
    seed = _read(sheets, request) if request.table in _TABLES else None
    if seed is None:
        options = {"--measure": bool(request.whole_measure), "--year-ends": bool(request.year_ends)}
        options |= {f"--{name}": name not in request.contract for name in request.constants}
        if unused := [option for option, given in options.items() if given]:
            raise WrongCall(f"{unused[0]} doesn't apply to this file as '{request.table}'.")
    return seed


def _read(sheets: list[Sheet], request: Request) -> Seed | None:
    texts = {text for sheet in sheets for row in sheet.rows[:100] for text in row}
    named = {phrase(text).replace(" ", "_") for text in texts} | request.labels.meanings()
    named |= {*request.constants, *(name for name, _ in request.columns)}
    named |= {"e10"} if "e_10" in named else set()
    has_period = {"start_year", "end_year"} <= named
    study = StudySoFar(request.study)
    if request.table == "moves":
        return read_flows(sheets, has_period, study, request)
    if request.table == "external_migrants":
        is_list = "basis" in named
        return None if is_list else read_net_migration(gather(sheets, request), study, request)
    is_list = has_period and not named.isdisjoint({*request.figures, "model_family"})
    if is_list and not request.whole_measure:
        return None
    figures = gather(sheets, request)
    read = read_rates if figures[0].measure in LIFE_TABLE else read_events
    return read(figures, study, request)
