"""What every format is read into: rows of text cells."""

import math
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from intercensal._importer.labels.numbers import Stored


@dataclass
class Sheet:
    name: str
    rows: list[list[str]]
    # The line of a text file on which each row starts; it differs after a quoted line break.
    lines: list[int] | None = None
    separator: str = ""
    hidden: bool = False
    # How many columns hold labels, where the format says so.
    label_columns: int | None = None
    # What `lines` counts, in a format that has no line for each row.
    line_word: str = "line"
    # The text of the codebook that came with an NHGIS extract.
    codebook: str | None = None

    def place(self, row: int) -> str:
        if self.lines is not None:
            return f"{self.line_word} {self.lines[row]}"
        return f"sheet {self.name}, row {row + 1}" if self.name else f"row {row + 1}"


def column_letter(index: int) -> str:
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(65 + index % 26)


def cell_text(value: object) -> str:
    if isinstance(value, str):
        return value.strip()
    if value is None or (isinstance(value, float) and math.isnan(value)):
        return ""
    if isinstance(value, bool) or (isinstance(value, float) and math.isinf(value)):
        return str(value)
    if isinstance(value, float):
        # Fifteen digits are all that a spreadsheet shows; the rest is left over from binary.
        return Stored(f"{Decimal(f'{value:.15g}'):f}")
    if isinstance(value, int | Decimal):
        return Stored(f"{Decimal(value).normalize():f}")
    return value.isoformat()[:10] if isinstance(value, date) else str(value)
