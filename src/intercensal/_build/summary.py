"""What a build has to say, in a few lines."""

from collections import defaultdict
from pathlib import Path

import duckdb

SHOWN = 10
PROBLEMS_FILE = "logs/input_problems.txt"

# The columns take turns, so that one slip repeated down a file doesn't hide the others.
PROBLEMS = """
    select
        position,
        concat_ws(
            ', ', coalesce(file, study), 'line ' || line, 'column ' || column_name,
            'value ''' || left(value, 200) || ''''
        ) || ': ' || problem,
        count(*) over ()
    from main.input_problems
    order by row_number() over (partition by file, column_name order by position), position
    limit 100000
"""
SUSPECTS = """
    select
        concat_ws(
            ', ', year, area, 'born in ' || nullif(birthplace, 'all'), nullif(subgroup, 'all'),
            nullif(sex, 'all'), 'age ' || nullif(age, 'all')
        ),
        file, line, printed, suggested, note
    from main.suspect_cells
    order by is_decided desc, file, line
    limit $shown
"""


def input_problems(connection: duckdb.DuckDBPyConnection, project: Path) -> list[str]:
    """The first problems in the inputs. The rest go to a file, as no warehouse is published."""
    (project / PROBLEMS_FILE).unlink(missing_ok=True)
    is_built = connection.sql("from (show tables) where name = 'input_problems'").fetchall()
    rows = connection.sql(PROBLEMS).fetchall() if is_built else []
    if not rows:
        return []
    count = rows[0][2]
    lines = [f"{count:,} problem{'s' * (count > 1)} in the inputs:"]
    lines += [f"  {_plain(text)}" for _, text, _ in sorted(rows[:SHOWN])]
    if count > SHOWN:
        listed = "".join(f"{_plain(text)}\n" for _, text, _ in sorted(rows))
        (project / PROBLEMS_FILE).write_text(listed, encoding="utf-8")
        lines.append(f"  ... {PROBLEMS_FILE} lists {'all' if count == len(rows) else 'more'}.")
    return lines


def studies(connection: duckdb.DuckDBPyConnection) -> list[str]:
    """A line for each study: its intervals and methods, and why it lacks any estimates."""
    intervals: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for study, method, start, end in connection.sql("""
        select study, method, start_year, end_year from main.study_methods
        where is_chosen and is_available and not is_for_children order by study, start_year
    """).fetchall():
        intervals[study][method].append(f"{start}-{end}")
    rows = connection.sql("select study, note from main.studies order by study").fetchall()
    width = max((len(study) for study, _ in rows), default=0)
    lines = []
    for study, note in rows:
        found = [f"{', '.join(years)} by {method}" for method, years in intervals[study].items()]
        told = f"{'; '.join(found) or 'No estimates'}. {note or ''}"
        lines.append(f"  {study:{width}}  {_plain(told)}".rstrip())
    return lines


def totals(connection: duckdb.DuckDBPyConnection) -> list[str]:
    counts = dict(connection.sql("select status, count(*) from total_checks group by 1").fetchall())
    if not counts:
        return []
    words = {"ok": "ok", "accepted": "accepted", "uncheckable": "uncheckable", "fails": "failing"}
    told = [f"{counts[status]:,} {word}" for status, word in words.items() if status in counts]
    lines = [f"Printed totals: {', '.join(told)}."]
    if "fails" in counts:
        lines[0] += " Suspects:"
        suspects = connection.execute(SUSPECTS, {"shown": SHOWN}).fetchall()
        for cell, file, line, printed, suggested, note in suspects:
            figures = {"printed": printed, "suggested": suggested}
            told = [f"{name} {n:,.12g}" for name, n in figures.items() if n is not None]
            lines.append(_plain(f"  {file}, line {line} ({cell}): {', '.join(told)}: {note}"))
        lines.append(
            "total_checks and suspect_cells list them all. Mend the seed, add a row to the study's "
            "corrections, or set total_tolerance if the office rounds its counts."
        )
    return lines


def _plain(text: str) -> str:
    """A cell's text can't move the cursor or start a new line."""
    return "".join(char if char.isprintable() else " " for char in text)
