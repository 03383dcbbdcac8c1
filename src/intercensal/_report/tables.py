"""The report's tables, as text."""

from dataclasses import dataclass
from decimal import Decimal

from intercensal._report.study import Study
from intercensal._report.table_queries import QUERIES
from intercensal._report.wording import number

MOST_ROWS = 2_000
MOST_CORRECTIONS = 20_000
LONGEST_CELL = 2_000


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
    if any(isinstance(cell, int | float | Decimal) for cell in cells):
        return "number"
    longest = max(len(cell or "") for cell in cells)
    return "prose" if longest > 40 else "short" if longest < 13 else "words"


def _text(cell: str | float | Decimal | None) -> str:
    """A decimal keeps its trailing zeros, so that a column of indices lines up."""
    if isinstance(cell, Decimal):
        return f"{cell:,}".replace("-", "−")
    if isinstance(cell, str):
        return cell if len(cell) <= LONGEST_CELL else cell[:LONGEST_CELL] + "…"
    return "" if cell is None else number(cell)
