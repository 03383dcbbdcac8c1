"""Saying what was understood, so that the user can compare it with the printed table."""

from intercensal._importer.dimensions.joined import LEFT_OUT
from intercensal._importer.dimensions.table import Table
from intercensal._importer.labels.ages import span
from intercensal._importer.labels.words import listed
from intercensal._importer.reading import Reading
from intercensal._importer.request import Request, Seed
from intercensal._importer.verify.checks import Finding, Verdict
from intercensal._importer.write.order import sort_key

_PLURALS = {"area": "areas", "birthplace": "birthplaces", "subgroup": "subgroups", "sex": "sexes"}
_NEAR = 0.001  # of a printed total: what rounding and perturbing come to


def note_reading(table: Table, reading: Reading, request: Request) -> None:
    """Where each dimension came from, and all that was left out."""
    names = {kind: table[kind].name for kind in reading.seed.columns if kind in table.dimensions}
    read = [f"{k} from '{name}'" for k, name in names.items() if name not in (k, f"--{k}")]
    if read:
        request.notes.insert(0, f"Read {', '.join(read)}.")
    for part in reading.left_out:
        request.note(part.reason)
    cells, own = table.cells, (LEFT_OUT, "column", "title", "sheet", "corner")
    unread = [f for f in cells.of_kind("ignored") if f.name not in own and not f.across]
    used = {value for kind in table.dimensions for value in table[kind].values}
    headings = [field for field in unread + cells.of_kind("area") if field.name == "heading"]
    if texts := [v for field in headings for v in field.values if v and v not in used]:
        request.note(f"Took {listed(texts)} for headings, as they have no counts.")
    if columns := [field.name for field in unread if field.name != "heading"]:
        request.note(f"Didn't need the columns {listed(columns)}.")


def _ages(ages: list[str], request: Request) -> str:
    spans = [age for age in ages if span(age)]
    if spans and not spans[-1].endswith("+"):
        request.note(
            f"The oldest group, {spans[-1]}, is closed. If it holds everyone older too, say so "
            f'with --label "{spans[-1]}=AGE+".'
        )
    if spans and not spans[0].startswith("0"):
        request.note(f"The youngest group is {spans[0]}: nobody younger is counted.")
    ends = ages if len(ages) < 9 else [*ages[:4], "...", *ages[-3:]]
    return f"  age groups: {len(ages)} ({', '.join(ends)})"


def _confirmation(finding: Finding, verdict: Verdict, request: Request) -> str:
    if verdict.records is not None:
        return (
            f"  not confirmed against a total, but all {verdict.records:,} rows are accounted for"
        )
    if finding.printed is None:
        return "  not confirmed: the file prints no total that covers them"
    totals = f"the printed totals of {finding.over}"
    if abs(finding.summed - finding.census.people) >= 0.5:
        totals += ", with the study's rows of other ages"
    difference = abs(finding.printed - finding.summed)
    if difference < 0.5:
        return f"  confirmed against {totals}"
    request.note(
        "If the office rounds or perturbs its counts, set total_tolerance in the study's "
        "settings; if not, the build will say where they differ from their totals."
    )
    if difference <= _NEAR * finding.printed:
        return f"  confirmed to within {difference:,.0f} against {totals}: {finding.printed:,.0f}"
    return f"  not confirmed: {totals} come to {finding.printed:,.0f}"


def _census(finding: Finding, verdict: Verdict, request: Request) -> list[str]:
    census = finding.census
    cells = int(census.counted.sum())
    totals = int((~census.counted & ~census.aside).sum())
    figure = f"{census.people:,.2f}".removesuffix(".00")
    kept = f", and {totals:,} printed total{'s' * (totals > 1)}" * (totals > 0)
    lines = [f"{census.year}: {figure} people in {cells:,} cells{kept}"]
    lines.append(_confirmation(finding, verdict, request))
    for name in census.codes:
        shown = sorted(census.counted_values(name), key=lambda value: sort_key(value, name))
        if shown and name == "age":
            lines.append(_ages(shown, request))
        elif shown:
            lines.append(f"  {_PLURALS[name]}: {len(shown):,} ({listed(shown, 4)})")
    return lines


def summarise(seed: Seed, verdict: Verdict, request: Request) -> list[str]:
    if not verdict.findings:
        return [f"{len(seed.rows):,} rows of {request.table}: {', '.join(seed.columns)}"]
    described = [_census(finding, verdict, request) for finding in verdict.findings]
    # What the next census repeats is said once, under the last of them.
    return [
        line
        for lines, following in zip(described, [*described[1:], []], strict=True)
        for line in (lines[:2] if lines[2:] == following[2:] else lines)
    ]
