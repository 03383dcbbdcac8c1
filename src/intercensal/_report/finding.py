"""What a study found, and what a reader must know before quoting it."""

from dataclasses import dataclass, field

from intercensal._report import statement
from intercensal._report.headline import Balance, headline
from intercensal._report.statement import Statement
from intercensal._report.study import Study
from intercensal._report.wording import listed, method

ESTIMATORS = {
    "average": "the mean of the forward and reverse estimates",
    "forward": "the forward estimate (migrants alive at the second census)",
    "reverse": "the reverse estimate (migrants as they were at the first census)",
}
# What gives the areas' balances when cohorts don't: in a few words, and in full.
OTHER_BASES = {
    "moves": (
        "Counted from a question on previous residence",
        "Counted, not estimated: arrivals less departures among the areas listed, from a question "
        "on previous residence. Moves from and to anywhere else are left out.",
    ),
    "vital": (
        "From vital statistics",
        "From vital statistics: growth less the excess of births over deaths. No population had to "
        "be closed: it includes moves abroad, and any change in how fully the censuses counted.",
    ),
    "stocks": (
        "From the change in birthplace stocks",
        "From birthplaces at two censuses: the change in each area's lifetime migrants, allowing "
        "for deaths at one survival ratio for all ages. Those born abroad are left out.",
    ),
    "lifetime": (
        "Counted from birthplaces",
        "Counted, not estimated: those living in an area and born in another, less those born in "
        "it and living in another, whenever they moved. It misses those who died or went back, "
        "and leaves out those born abroad.",
    ),
}


@dataclass
class Finding:
    period: str
    headline: str
    detail: str
    statements: list[Statement] = field(default_factory=list)
    method: str = ""
    basis: str = "cohorts"
    scope: str = ""
    """Whom the counts cover, if not everybody."""
    source: str = ""
    """The method in a few words, for under a chart's title."""
    unclosed: list[str] = field(default_factory=list)
    """The methods whose ratios come from a population that wasn't closed."""


def findings(study: Study) -> list[Finding]:
    periods = study.rows(
        "select distinct period from report_totals where study = $study order by 1"
    )
    return [_finding(study, row["period"]) for row in periods]


def statements(found: list[Finding]) -> list[Statement]:
    """Each statement once, cautions last, naming its intervals unless it holds for all."""
    held: dict[tuple[bool, str], dict[str, list[str]]] = {}
    for finding in found:
        for item in finding.statements:
            texts = held.setdefault((item.is_caution, item.lead), {})
            texts.setdefault(item.text, []).append(finding.period)
    return [
        Statement(
            lead,
            " ".join(
                text if len(periods) == len(found) else f"{listed(periods)}: {text}"
                for text, periods in texts.items()
            ),
            is_caution,
        )
        for (is_caution, lead), texts in sorted(held.items(), key=lambda item: item[0][0])
    ]


def _finding(study: Study, period: str) -> Finding:
    areas = study.rows(
        """
        select
            label, sum(net) as net, sum(mean_population) as mean, sum(missing) as missing,
            any_value(low) as low, any_value(high) as high, any_value(basis) as basis
        from report_totals
        inner join report_areas using (study, area)
        left join report_intervals using (study, period, area)
        where study = $study and period = $period
        group by label order by net desc nulls last, label
        """,
        period=period,
    )
    (basis,) = {area.pop("basis") for area in areas}
    balances = [Balance(**area) for area in areas if area["net"] is not None]
    finding = Finding(period, *headline(balances, period, basis == "lifetime"), basis=basis)
    finding.scope = _scope(study, period, "report_moves" if basis == "moves" else "report_cohorts")
    if finding.scope:
        finding.statements.append(Statement("Not everybody is counted.", finding.scope))
    if basis == "cohorts":
        _add_method(study, finding, any(area.interval for area in balances))
        finding.statements += statement.gaps(
            study, period, [a["label"] for a in areas if a["net"] is None]
        )
    else:
        finding.source, text = OTHER_BASES[basis]
        finding.statements.insert(0, Statement("Method.", text))
        if lacking := [area["label"] for area in areas if area["missing"]]:
            text = f"Some or all of the people of {listed(lacking)} have no figure."
            finding.statements.append(Statement("The sums are incomplete.", text, is_caution=True))
    finding.statements += statement.excluded(study)
    return finding


def _add_method(study: Study, finding: Finding, has_intervals: bool) -> None:
    methods = study.rows(
        """
        select
            method, is_chosen, any_value(estimator) as estimator,
            max(child_method) filter (net_migration is not null) as child_method,
            bool_or(is_closed) filter (net_migration is not null) as any_closed,
            bool_and(is_closed) filter (net_migration is not null) as all_closed,
            count(*) filter (note like '%interpolated%') as interpolated
        from report_cohorts where study = $study and period = $period group by all order by all
        """,
        period=finding.period,
    )
    finding.unclosed = [row["method"] for row in methods if row["all_closed"] is False]
    chosen = next(row for row in methods if row["is_chosen"])
    finding.method = chosen["method"]
    finding.source = f"By {method(finding.method)}, {chosen['estimator']} estimate"
    text = f"Estimated by {method(finding.method)}, as {ESTIMATORS[chosen['estimator']]}."
    if chosen["child_method"]:
        text += (
            f" Children born in the interval are estimated from {method(chosen['child_method'])}."
        )
    finding.statements[:0] = [
        Statement("Method.", text),
        *statement.calibration(study, finding.period),
        *([statement.intervals(chosen)] if has_intervals else []),
        statement.closure(chosen),
    ]
    if chosen["interpolated"]:
        text = "The first census's age groups were split to fit the second's, which blurs the ages."
        finding.statements.append(Statement("Some cohorts are interpolated.", text))


def _scope(study: Study, period: str, table: str) -> str:
    (row,) = study.rows(
        f"""
        select
            case when count(distinct sex) = 1 then nullif(min(sex), 'all') || 's' end as sex,
            min(age_from) as youngest,
            case when count(age_to) = count(age_from) then max(age_to) end as oldest
        from {table} where study = $study and period = $period
        """,
        period=period,
    )
    ages = ""
    if row["youngest"]:
        ages = f" aged {row['youngest']}" + (
            f" to {row['oldest']}" if row["oldest"] else " and over"
        )
    return f"Only {row['sex'] or 'those'}{ages}." if row["sex"] or ages else ""
