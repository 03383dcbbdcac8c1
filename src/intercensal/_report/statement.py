"""What a reader must know before quoting an estimate by cohort."""

from dataclasses import dataclass

from intercensal._project.warehouse import Row
from intercensal._report.study import Study
from intercensal._report.wording import listed, many


@dataclass(frozen=True)
class Statement:
    lead: str
    text: str
    is_caution: bool = False


def calibration(study: Study, period: str) -> list[Statement]:
    """What calibrated ratios used, which each cohort's note gives."""
    uses = study.rows(
        """
        select regexp_extract(note, 'calibrated to ([^;]+)', 1) as used, count(distinct area) as n
        from report_cohorts where study = $study and period = $period and is_chosen and used != ''
        group by used order by n desc, used
        """,
        period=period,
    )
    texts = [
        listed(row["used"].split(", ")) + (f" ({many(row['n'], 'area')})" if uses[1:] else "")
        for row in uses
    ]
    return [Statement("What it used.", f"Calibrated to {'; to '.join(texts)}.")] if uses else []


def intervals(chosen: Row) -> Statement:
    against = "" if chosen["all_closed"] else " Here that is its direction against the nation."
    return Statement(
        "How sure.",
        f"An area's direction is sure where its 90% interval excludes zero.{against} The "
        "intervals allow for chance, local mortality and ordinary miscounts, but not for a changed "
        "boundary or a census that failed.",
    )


def closure(chosen: Row) -> Statement:
    if chosen["all_closed"]:
        return Statement(
            "The population was closed.",
            "The survival ratios allow for migration across the nation's border, so the estimates "
            "include it.",
        )
    if chosen["all_closed"] is False:
        return Statement(
            f"The population was {'only partly' if chosen['any_closed'] else 'not'} closed.",
            "Where the survival ratios don't allow for migration across the nation's border, the "
            "estimates leave out the nation's own net immigration: they measure each area against "
            "the nation.",
            is_caution=True,
        )
    if chosen["method"] == "published_ratio":
        return Statement(
            "Whether the population was closed depends on the ratios' source.",
            "If it wasn't, the estimates leave out the nation's own net immigration.",
        )
    return Statement(
        "No population had to be closed.",
        "The ratios measure mortality alone, so the estimates include moves abroad, "
        "and also any change in how fully the censuses counted.",
    )


def gaps(study: Study, period: str, empty_areas: list[str]) -> list[Statement]:
    ages = study.rows(
        """
        select
            age, count(*) as cohorts, count(*) - count(net_migration) as missing,
            coalesce(sum(population_end) filter (net_migration is null), 0) as people
        from report_cohorts where study = $study and period = $period and is_chosen
        group by age order by min(age_from) nulls last
        """,
        period=period,
    )
    missing = sum(age["missing"] for age in ages)
    if not missing:
        return []
    people = many(sum(age["people"] for age in ages), "person", "people")
    text = (
        f"No estimate for {missing:,} of {sum(age['cohorts'] for age in ages):,} cohorts, "
        f"with {people} at the second census"
    )
    if whole := [age["age"] for age in ages if age["missing"] == age["cohorts"]]:
        text += f"; none at age {listed(whole)}"
    if empty_areas:
        text += f"; none for {listed(empty_areas)}"
    return [Statement("The sums leave some cohorts out.", f"{text}.", is_caution=True)]


def excluded(study: Study) -> list[Statement]:
    rows = study.rows("""
        select distinct area from applied_boundaries
        where study = $study and is_excluded order by area
    """)
    text = f"The study's boundaries exclude all or part of {listed([row['area'] for row in rows])}."
    return [Statement("Not every area is in.", text)] if rows else []
