"""The checks in their order. They see the file, the seed and the study, and none of the guesses."""

from dataclasses import dataclass, field

from intercensal._importer.labels.words import fold
from intercensal._importer.reading import Reading, Study
from intercensal._importer.request import Request, Seed
from intercensal._importer.verify.ages import (
    check_ends,
    check_gaps,
    check_overlap,
    is_part,
    note_thin_areas,
    note_top_code,
)
from intercensal._importer.verify.census import DIMENSIONS, Census, censuses
from intercensal._importer.verify.figures import check_figures
from intercensal._importer.verify.meaning import (
    check_fractions,
    check_kinds,
    check_unit,
    check_unknown,
    note_events,
    note_one_sex,
)
from intercensal._importer.verify.members import check_members
from intercensal._importer.verify.records import Tabulation, check_tabulation
from intercensal._importer.verify.subgroups import check_subgroups
from intercensal._importer.verify.totals import (
    check_bare_totals,
    check_lone_sex,
    check_totals,
    widest_total,
)


@dataclass(frozen=True)
class Finding:
    """How one census stands against the totals that the file prints."""

    census: Census
    printed: float | None = None  # what the widest totals come to
    summed: float = 0  # and their cells, which may include the study's rows of other ages
    over: str = ""


@dataclass(frozen=True)
class Verdict:
    findings: list[Finding] = field(default_factory=list)
    records: int | None = None  # the rows of a file of persons, all accounted for


def _with_other_ages(census: Census, seed: Seed, study: Study) -> Census:
    """A table may come in two files, with the total of all ages in the second."""
    if "age" not in census.codes or not census.totalled["age"].any() or not is_part(census):
        return census
    joined, areas = study.joined(seed), set(map(fold, census.values["area"]))
    year, area = joined.columns.index("year"), joined.columns.index("area")
    rows = [row for row in joined.rows if row[year] == census.year and fold(row[area]) in areas]
    return censuses(Seed(joined.columns, rows, seed.areas), study)[0]


def _check_census(census: Census, reading: Reading, study: Study, request: Request) -> Finding:
    excused = set(DIMENSIONS if request.partial else reading.narrowed)
    check_kinds(census, request)
    check_fractions(census, reading, request)
    check_overlap(census, request)
    check_gaps(census, "age" in excused, reading.dropped, request)
    if reading.dropped and not excused:
        check_ends(census, request)
    check_unknown(census, request)
    note_top_code(census, request)
    note_thin_areas(census, request)
    for name in ("area", "birthplace", "subgroup"):
        if name in census.codes:
            check_members(census, name, reading, request)
    check_subgroups(census, reading.guessed, request)
    check_bare_totals(census, request.partial, request)
    whole = _with_other_ages(census, reading.seed, study)
    check_totals(whole, excused, request)
    check_lone_sex(census, request)
    if family := widest_total(whole):
        return Finding(census, float(family.printed.sum()), float(family.summed.sum()), family.name)
    return Finding(census)


def verify(reading: Reading, study: Study, request: Request) -> Verdict:
    """Raises a fault with the evidence, unless the reading stands up."""
    check_figures(reading, request)
    if request.measure != "persons":
        return Verdict()
    check_unit(reading, request)
    note_one_sex(reading, request)
    note_events(reading, request)
    found = censuses(reading.seed, study) if request.requires("area") else []
    return Verdict([_check_census(census, reading, study, request) for census in found])


def verify_records(tabulation: Tabulation, study: Study, request: Request) -> Verdict:
    found = censuses(tabulation.seed, study) if request.requires("area") else []
    check_tabulation(tabulation, found, request)
    for census in found:
        note_top_code(census, request)
    return Verdict([Finding(census) for census in found], tabulation.rows)
