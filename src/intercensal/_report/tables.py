"""The report's tables. A query's column names are the table's headers."""

from dataclasses import dataclass

from intercensal._report.study import Study
from intercensal._report.wording import number

MOST_ROWS = 2_000
MOST_CORRECTIONS = 20_000
LONGEST_CELL = 2_000

CELL = """
    table_name as "Table", year::varchar as "Year", area as "Area", birthplace as "Birthplace",
    subgroup as "Subgroup", sex as "Sex", age as "Age"
"""

# name: (the mart that has all the rows, the query)
QUERIES = {
    "notes": (
        "net_migration",
        """
        select
            note as "Note", count(*) as "Cohorts",
            count(*) - count(net_migration) as "Without an estimate"
        from report_cohorts where study = $study and is_chosen and note is not null
        group by note order by 3 desc, 2 desc, 1
        """,
    ),
    "methods": (
        "study_methods",
        """
        select
            method || if(is_for_children, ' (children)', '') as "Method",
            case when is_chosen and is_available then 'used' when is_available then 'possible'
                else 'not possible' end as "Status",
            string_agg(period(start_year, end_year), ', ' order by start_year) as "Intervals",
            reason as "Why not"
        from study_methods where study = $study
        group by method, is_for_children, is_chosen, is_available, reason
        order by is_available desc, is_chosen desc, is_for_children, method, 3
        """,
    ),
    "components": (
        "components_of_change",
        """
        select
            period(start_year, end_year) as "Interval", area_name as "Area", subgroup as "Subgroup",
            sex as "Sex", round(population_start) as "First census", round(births) as "Births",
            round(deaths) as "Deaths", round(net_migration) as "Net migration",
            round(population_end) as "Second census", note as "Note"
        from report_components where study = $study
        qualify count(net_migration) over () > 0 order by all
        """,
    ),
    "adjusted": (
        "adjusted_net_migration",
        """
        select
            period(start_year, end_year) as "Interval", area_name as "Area", subgroup as "Subgroup",
            sex as "Sex", round(sum(net_migration)) as "As estimated",
            round(sum(adjusted_net_migration)) as "Adjusted",
            nullif(count(*) - count(adjusted_net_migration), 0) as "Cohorts left out"
        from report_adjusted where study = $study
        group by start_year, end_year, area, area_name, subgroup, sex
        having count(adjusted_net_migration) > 0 order by all
        """,
    ),
    "failing": (
        "total_checks",
        f"""
        select
            {CELL}, origin as "Origin", printed as "Printed", summed as "Sum of cells",
            difference as "Difference", line::varchar as "Line"
        from total_checks where study = $study and status = 'fails' order by table_name, line
        """,
    ),
    "suspects": (
        "suspect_cells",
        f"""
        select
            {CELL}, origin as "Origin", printed as "Printed", suggested as "Suggested",
            note as "Evidence", line::varchar as "Line"
        from suspect_cells where study = $study order by is_decided desc, table_name, line
        """,
    ),
    "unlike": (
        "birthplace_checks",
        """
        select
            year::varchar as "Year", area_name as "Area", round(in_population) as "By age",
            round(in_birthplaces) as "By birthplace", round(difference) as "Difference"
        from report_birthplace_checks where study = $study and status = 'differs' order by all
        """,
    ),
    "corrections": (
        "applied_corrections",
        f"""
        select
            {CELL}, operation as "Operation", printed as "Printed", value as "Value",
            reason as "Reason", coalesce(source, 'not given') as "Source"
        from applied_corrections where study = $study order by line
        """,
    ),
    "replicated": (
        "replication",
        """
        select
            printed_in as "Printed in", count(*) as "Figures",
            count(*) filter (status = 'match') as "Match",
            nullif(count(caveat) filter (status = 'match'), 0) as "Of which re-added or circular",
            count(*) filter (status = 'explained') as "Explained",
            count(*) filter (status = 'unconfirmed') as "Unconfirmed",
            count(*) filter (status = 'unexplained') as "Unexplained",
            count(*) filter (status = 'not_computed') as "Not computed"
        from replication where study = $study group by 1 order by min(line)
        """,
    ),
    "uncomputed": (
        "replication",
        """
        select printed_in as "Printed in", count(*) as "Figures", note as "Why"
        from replication where study = $study and status = 'not_computed'
        group by printed_in, note order by min(line)
        """,
    ),
    "differences": (
        "replication",
        """
        select
            printed_in as "Printed in",
            concat_ws(
                ', ', replace(measure, '_', ' '), start_year || '–' || end_year, method, variant,
                nullif(area, 'all'), 'born in ' || nullif(birthplace, 'all'),
                'from ' || nullif(origin, 'all'), nullif(subgroup, 'all'), nullif(sex, 'all'),
                'age ' || nullif(age, 'all')
            ) as "Figure",
            published as "Printed", round(computed, if(abs(computed) < 100, 5, 0)) as "Computed",
            should_be as "Should be", status as "Status", note as "Why"
        from replication where study = $study and status not in ('match', 'not_computed')
        order by status desc, line
        """,
    ),
}


@dataclass(frozen=True)
class Table:
    mart: str
    headers: list[str]
    kinds: list[str]
    """Each column's CSS class."""
    rows: list[list[str]]
    count: int


def tables(study: Study, room: float) -> dict[str, Table]:
    """Each table that has rows."""
    found = {}
    for name, (mart, sql) in QUERIES.items():
        most = max(50, int(room * (MOST_CORRECTIONS if name == "corrections" else MOST_ROWS)))
        rows = study.rows(f"{sql} limit {most}")
        if not rows:
            continue
        count = len(rows)
        if count == most:
            count = study.rows(f"select count(*) as count from ({sql})")[0]["count"]
        columns = {header: [row[header] for row in rows] for header in rows[0]}
        headers = [header for header, cells in columns.items() if set(cells) - {None, "all"}]
        kinds = [_kind(columns[header]) for header in headers]
        lines = [[_text(row[header]) for header in headers] for row in rows]
        found[name] = Table(mart, headers, kinds, lines, count)
    return found


def counts(study: Study, source: str, column: str = "status") -> dict[str, int]:
    """How many of the study's rows have each value."""
    sql = f"select {column}, count(*) as count from {source} where study = $study group by 1"
    return {row[column]: row["count"] for row in study.rows(sql)}


def _kind(cells: list) -> str:
    if any(isinstance(cell, int | float) for cell in cells):
        return "number"
    longest = max(len(cell or "") for cell in cells)
    return "prose" if longest > 40 else "short" if longest < 13 else "words"


def _text(cell: str | float | None) -> str:
    if isinstance(cell, str):
        return cell if len(cell) <= LONGEST_CELL else cell[:LONGEST_CELL] + "…"
    return "" if cell is None else number(cell)
