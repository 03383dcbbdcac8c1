"""The numbers that a printed table gives its columns, where they were typed into the headers."""

import re
from itertools import pairwise

from intercensal._importer.read.sheet import Sheet

_NUMBERED = re.compile(r"(.*\S) ?\(([0-9]{1,2})\)")


def drop_column_numbers(sheet: Sheet) -> None:
    """`Cairo (2), Alexandria (3), Port-Said (4)` are places, and no ages."""
    for row in sheet.rows[:30]:
        numbered = {c: found for c, text in enumerate(row) if (found := _NUMBERED.fullmatch(text))}
        numbers = [int(found[2]) for found in numbered.values()]
        counting = all(b == a + 1 for a, b in pairwise(numbers)) and numbers[:1] <= [3]
        names = {found[1] for found in numbered.values()}
        if counting and len(names) == len(numbers) > 3:
            for column, found in numbered.items():
                row[column] = found[1]
