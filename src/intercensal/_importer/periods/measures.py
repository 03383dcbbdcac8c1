"""What a header, a title or a file's name says of the figures under it."""

import re
from dataclasses import dataclass

from intercensal._importer.labels.meaning import describe
from intercensal._importer.labels.taught import Labels
from intercensal._importer.labels.words import (
    SKIP,
    finder,
    fold,
    mentions,
    phrase,
    read_year,
    vocabulary,
)

# In the order of preference: the first two need no conversion, and no rounded counts.
LIFE_TABLE = ("mx", "qx", "lx")
EVENTS = ("births", "deaths")
NET_MIGRATION = "net_migration"
MEASURES = (*LIFE_TABLE, *EVENTS, NET_MIGRATION)

# A life table's symbols, of which only the letter case tells survivors from years lived.
_SYMBOL = re.compile(r"(?<![A-Za-z])n?([mMqQlLdeEpTaS])[ _]?\(?x(?![a-z])")
_SYMBOLS = {"m": "mx", "M": "mx", "q": "qx", "Q": "qx", "l": "lx", "e": "ex", "E": "ex"}
_YEAR = r"(?<![0-9])((?:1[5-9]|2[01])[0-9]{2})"
_SPAN = re.compile(_YEAR + r"(?: ?(?:[-/_]|to) ?([0-9]{4}|[0-9]{2})(?![-/.][0-9]))?(?![0-9])")
_PLAIN = ("male", "female", "total", "people", "filler", "year", "value", "thousands", "unknown")
_AGE_WORDS = ("age", "sex", "age_filler", "to", "and", "under", "over")

Span = tuple[int, int]
"""The first and last year as printed; the same twice for a single year."""


@dataclass(frozen=True)
class Says:
    measure: str = ""  # one of MEASURES, `ex`, or `other` for another column of a life table
    span: Span | None = None
    sex: str = ""
    age: str = ""
    is_plain: bool = True  # it has no word that isn't understood


def read_span(text: str) -> Span | None:
    found = _SPAN.findall(fold(text))
    if len(found) != 1:
        return None
    first, last = int(found[0][0]), found[0][1]
    end = int(last) if len(last) == 4 else first + (int(last) - first) % 100 if last else first
    is_month = len(last) == 2 and end - first > 10  # 2011-04
    return (first, first) if is_month or not 0 <= end - first <= 50 else (first, end)


def is_span(text: str) -> bool:
    return bool(read_year(text) or _SPAN.fullmatch(fold(text)))


def _spaced(text: str) -> str:
    return re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text)


def measure_in(text: str) -> str:
    if text in MEASURES:
        return text
    if symbol := _SYMBOL.search(text):
        return _SYMBOLS.get(symbol[1], "other")
    order = ("ex", *LIFE_TABLE, NET_MIGRATION, *EVENTS)
    found = [measure for measure in order if mentions(_spaced(text), measure)]
    if mentions(text, "birthplace", "other"):  # "Year of birth"
        return ""
    return "" if found == list(EVENTS) else next(iter(found), "")


def sex_in(text: str) -> str:
    """Unless the text speaks of both. A lone letter may be anything, as in the file F02."""
    words = " ".join(word for word in phrase(text).split() if len(word) > 1 or not word.isascii())
    found = [sex for sex in ("male", "female") if mentions(words, sex)]
    return found[0] if len(found) == 1 else ""


def says(text: str, labels: Labels) -> Says:
    text = labels.get(text) or text
    if text == SKIP:
        return Says("other", is_plain=False)
    measure, span = measure_in(text), read_span(text)
    rest = _SPAN.sub(" ", fold(_spaced(text)))
    if measure not in ("", *EVENTS, NET_MIGRATION):
        letter = {"m": "male", "f": "female"}.get(phrase(text).rpartition(" ")[2], "")
        return Says(measure, span, sex_in(_spaced(text)) or letter)
    own = {word for entry in vocabulary(measure) for word in entry.split()}
    without_measure = re.sub(r"[^\W\d_]+", lambda word: "" if word[0] in own else word[0], rest)
    known = describe(without_measure.strip(), Labels()).known
    left = finder(*filter(None, (measure, *_PLAIN, *_AGE_WORDS))).sub(" ", phrase(rest))
    is_plain = not re.search(r"[^\W\d_]{2}|%", left) and "per" not in left
    sex = {"m": "male"}.get(known.get("sex", ""), known.get("sex", ""))
    sex = "" if mentions(rest, "male") and mentions(rest, "female") else sex or sex_in(rest)
    return Says(measure, span, sex, known.get("age", ""), is_plain)


def says_in_name(name: str) -> Says:
    """Of a file's name: `mxF5.txt`, `fltper_1x1.txt`, `births.csv`, `LIFE_TABLE_MALE.xlsx`."""
    words = phrase(_spaced(name))
    letter = re.search(r"\b(?:[mql]x |migration )([fm])\b|\b([fm])ltper\b", words)
    sex = {"f": "female", "m": "male"}[letter[1] or letter[2]] if letter else ""
    is_migration = re.match(r"migration\b", words) is not None
    measure = NET_MIGRATION if is_migration else measure_in(_spaced(name))
    return Says(measure, None, sex or sex_in(words))
