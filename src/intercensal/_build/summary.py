"""What a build has to say, in a few lines. It reads only marts."""

from collections import defaultdict
from dataclasses import replace
from pathlib import Path

from intercensal._contract import macros
from intercensal._project.folder import model_names
from intercensal._project.registration import Problem
from intercensal._project.warehouse import Connection, literal, quoted, use_marts

WORDING = "messages/finding_lines"
SHOWN = 10
# Of the problems in one column of one file.
MOST_LISTED = 20_000
WARNINGS_SHOWN = 5
PROBLEMS_FILE = "logs/input_problems.txt"
# The marts in these folders describe what a study supplies, whether or not it gives results.
INPUT_TOPICS = ("marts/studies", "marts/audit", "marts/ages", "replication")


def has_problems(connection: Connection) -> bool:
    return use_marts(connection) and bool(connection.sql("from input_problems limit 1").fetchall())


def problems(connection: Connection) -> list[Problem]:
    if not has_problems(connection):
        return []
    lines = connection.sql(macros(WORDING).problem_lines("input_problems"))
    rows = lines.filter(f"turn <= {MOST_LISTED}").order("position").fetchall()
    found = [
        Problem("/".join((file or f"seeds/{study}").split("/")[:2]), text, turn)
        for text, _, study, file, turn, _ in rows
    ]
    found[-1] = replace(found[-1], stands_for=1 + rows[0][1] - len(rows))
    return found


def problem_lines(found: list[Problem], project: Path) -> list[str]:
    """The first few. The rest go to a file, as no warehouse that holds them is published."""
    count = sum(problem.stands_for for problem in found)
    shown = sorted(sorted(range(len(found)), key=lambda place: found[place].turn)[:SHOWN])
    lines = [f"{count:,} problem{'s' * (count > 1)} in the inputs:"]
    lines += [f"  {_plain(found[place].text)}" for place in shown]
    if count > SHOWN:
        listed = "".join(f"{_plain(problem.text)}\n" for problem in found)
        (project / PROBLEMS_FILE).parent.mkdir(exist_ok=True)
        (project / PROBLEMS_FILE).write_text(listed, encoding="utf-8")
        lines.append(f"  ... {PROBLEMS_FILE} lists {'all' if count == len(found) else 'more'}.")
    return lines


def left_out(found: list[Problem]) -> str:
    names = sorted({problem.source.removeprefix("seeds/") for problem in found})
    return _plain(f"Left out of the warehouse for those problems: {', '.join(names)}.")


def results(connection: Connection) -> list[str]:
    use_marts(connection)
    studies = _studies(connection)
    return [*studies, *_totals(connection), *_warnings(connection)] if studies else []


def _studies(connection: Connection) -> list[str]:
    """A line for each study: its intervals and methods, or else the marts that hold its results."""
    intervals: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for study, method, start, end in connection.sql("""
        select study, method, start_year, end_year from study_methods
        where is_chosen and is_available and not is_for_children order by study, start_year
    """).fetchall():
        intervals[study][method].append(f"{start}-{end}")
    notes = dict(connection.sql("select study, note from studies order by study").fetchall())
    elsewhere = _marts_with_results(connection, [study for study in notes if not intervals[study]])
    width = max(map(len, notes), default=0)
    lines = []
    for study, note in notes.items():
        found = [f"{', '.join(years)} by {method}" for method, years in intervals[study].items()]
        if found:
            told = f"{'; '.join(found)}, in net_migration. {note or ''}"
        elif elsewhere[study]:
            told = f"Results in {', '.join(elsewhere[study])}. {note or ''}"
        else:
            told = f"No estimates. {note or ''}"
        lines.append(f"  {study:{width}}  {_plain(told)}".rstrip())
    return lines


def _marts_with_results(connection: Connection, studies: list[str]) -> dict[str, list[str]]:
    found = defaultdict(list)
    marts = model_names("marts").difference(*map(model_names, INPUT_TOPICS)) if studies else set()
    for mart in sorted(marts):
        relation = connection.sql(f"from {quoted([mart])}")
        if "study" in relation.columns:
            wanted = relation.filter(f"study in ({', '.join(map(literal, studies))})")
            for (study,) in wanted.select("study").distinct().fetchall():
                found[study].append(mart)
    return found


def _totals(connection: Connection) -> list[str]:
    counts = dict(connection.sql("select status, count(*) from total_checks group by 1").fetchall())
    if not counts:
        return []
    words = {"ok": "ok", "accepted": "accepted", "uncheckable": "uncheckable", "fails": "failing"}
    told = [f"{counts[status]:,} {word}" for status, word in words.items() if status in counts]
    if "fails" not in counts:
        return [f"Printed totals: {', '.join(told)}."]
    suspects = (
        connection.sql(macros(WORDING).suspect_lines("suspect_cells")).limit(SHOWN).fetchall()
    )
    return [
        f"Printed totals: {', '.join(told)}. Suspects:",
        *(f"  {_plain(text)}" for text, _ in suspects),
        "total_checks and suspect_cells list them all. Mend the seed, add a row to the study's "
        "corrections, or set total_tolerance if the office rounds its counts.",
    ]


def _warnings(connection: Connection) -> list[str]:
    found = (
        connection.sql(macros(WORDING).warning_lines("warnings")).limit(WARNINGS_SHOWN).fetchall()
    )
    if not found:
        return []
    count = found[0][1]
    lines = [f"{count:,} warning{'s' * (count > 1)}:", *(f"  {_plain(text)}" for text, _ in found)]
    return [*lines, "  ... the mart warnings lists all."] if count > len(found) else lines


def _plain(text: str) -> str:
    """A cell's text can't move the cursor or start a new line."""
    return "".join(char if char.isprintable() else " " for char in text)
