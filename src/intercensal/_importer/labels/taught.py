"""What the user teaches with `--label`."""

import re
from collections.abc import Iterable, Sequence

from intercensal._importer.labels.ages import read_age
from intercensal._importer.labels.words import SKIP, TOTAL, UNKNOWN, fold, read_sex, read_year


class Labels:
    """The `--label` options. Each applies only where its value makes sense, so that `1=male`
    leaves the age 1 alone."""

    def __init__(self, pairs: Iterable[tuple[str, str]] = ()) -> None:
        self._values: dict[str, list[str]] = {}
        self._unused: dict[str, str] = {}
        self._codes: set[str] = set()
        for text, value in pairs:
            key = fold(text) or "blank"
            special = fold(value) in (SKIP, TOTAL, UNKNOWN)
            self._values.setdefault(key, []).append(fold(value) if special else value)
            self._unused[key] = text

    def get(self, text: str, kind: str = "", headers: Sequence[str] = ()) -> str | None:
        """What `text` means in a field of that kind; with no kind, as a header."""
        if not self._values:
            return None
        key = fold(text) or "blank"
        for scope in (*headers, kind):
            if values := self._values.get(scoped := f"{fold(scope)}:{key}"):
                self._unused.pop(scoped, None)
                return values[-1]
        for value in reversed(self._values.get(key, [])):
            if self._fits(key, value, kind):
                self._unused.pop(key, None)
                return value
        return None

    def reserve(self, texts: Iterable[str]) -> None:
        """Codes of a sex or year column: `9=unknown` is then not about nine-year-olds."""
        self._codes.update(fold(text) for text in texts if text.isdigit())

    def _fits(self, key: str, value: str, kind: str) -> bool:
        if value in (SKIP, TOTAL, UNKNOWN):
            if kind == "count":
                return value == SKIP and not key.isdigit()
            coded_ages = kind == "age" and any(map(read_age, self._values.get("1", [])))
            return kind in ("sex", "year") or coded_ages or key not in self._codes
        if kind == "count":
            return not key.isdigit() and re.fullmatch(r"[0-9]+(\.[0-9]+)?", value) is not None
        readers = {"year": read_year, "sex": read_sex, "age": read_age}
        if key == "blank" and value == "0":
            return False
        if kind in readers:
            return readers[kind](value) is not None
        typed = any(read(value) for read in readers.values())
        return not (kind and key.isdigit() and typed and len(key) < 4)

    def used(self) -> set[str]:
        """The texts that were found, but for codes: the 1 of `1=male` may also be an area."""
        return {key for key in self._values.keys() - self._unused.keys() if not key.isdigit()}

    def unused(self) -> list[str]:
        return list(self._unused.values())
