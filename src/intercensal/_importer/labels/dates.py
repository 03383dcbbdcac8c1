"""Census day, where a label gives it in full."""

import re
import unicodedata
from datetime import date

from intercensal._importer.labels.words import month_of, phrase, read_year


def read_date(text: str) -> date | None:
    """None for a year alone, and for a date such as 1/4/2010, which countries read differently."""
    year = read_year(text)
    if not year:
        return None
    text = re.sub(r"[ T]0?0:00(:00)?$", "", unicodedata.normalize("NFKC", text))
    if re.fullmatch(r"[0-9]{8}", text):
        text = f"{text[:4]}-{text[4:6]}-{text[6:]}"
    numbers = re.findall(r"[0-9]+", text)
    small = [int(number) for number in numbers if len(number) < 3]
    months = {month for word in phrase(text).split() if (month := month_of(word))}
    if len(months) == len(small) == 1:
        return _valid(year, months.pop(), small[0])
    if len(numbers) != 3 or months:
        return None
    if numbers[-1] != year:  # the year comes first, or is that of an era
        return _valid(year, int(numbers[1]), int(numbers[2]))
    first, second = small
    readings = {_valid(year, second, first), None if "." in text else _valid(year, first, second)}
    readings.discard(None)
    return readings.pop() if len(readings) == 1 else None


def _valid(year: str, month: int, day: int) -> date | None:
    try:
        return date(int(year), month, day)
    except ValueError:
        return None
