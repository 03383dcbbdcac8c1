"""Labels made into fields, with what each field is as far as that shows by itself."""

import re
from collections import Counter
from dataclasses import dataclass

from intercensal._importer.dimensions.cells import Field, Indexes, Label
from intercensal._importer.labels.ages import is_age_group
from intercensal._importer.labels.meaning import Meaning, describe
from intercensal._importer.labels.numbers import is_figure
from intercensal._importer.labels.values import read_value
from intercensal._importer.labels.words import (
    SKIP,
    TOTAL,
    UNKNOWN,
    clean,
    is_code_header,
    is_derived,
    is_total,
    mentions,
    named,
    phrase,
    read_year,
    vocabulary,
)
from intercensal._importer.layout.headers import Track
from intercensal._importer.request import Request, find_header

TYPED = ("year", "sex", "age")
# Added to the header of a column such as "Kent -- Urban", to name the two fields in it.
WHOLE, PART = " (before --)", " (after --)"


def _kind_by_name(names: list[str], request: Request) -> str:
    alone = len(names) <= 2  # one header, and the column's letter
    for name in names:
        name = request.labels.get(name) or name
        exact = "area" if alone and phrase(name) == "name" else phrase(name).replace(" ", "_")
        if exact in request.contract and exact != request.measure:
            return exact
        if kind := "ignored" if name == SKIP or is_derived(name) else named(name):
            return kind
    return ""


def _are_classes(texts: list[str]) -> bool:
    parts = [text for text in texts if not is_total(text)]
    return 2 * sum(phrase(text) in vocabulary("classes") for text in parts) > len(parts)


def relabel(field: Field, kind: str, request: Request) -> None:
    """Reads the field's labels as that column of the seed."""
    type_ = request.contract[kind].type if kind in request.contract else kind
    if kind in ("sex", "year"):
        request.labels.reserve(label.printed for label in field.present())

    def read(label: Label) -> Label:
        given = request.labels.get(label.printed, kind or "area", field.names)
        value = read_value(label.printed if given is None else given, kind, type_)
        if kind in ("", "subgroup") and given is None and is_derived(label.printed):
            value = SKIP
        merged = value == UNKNOWN or (given is not None and value != TOTAL)
        return Label(label.printed, value, label.printed if merged else label.origin)

    field.kind, field.labels = kind, [read(label) for label in field.labels]


def _kind_of(names: list[str], texts: list[str], request: Request) -> str:
    """A column of the seed, `ignored`, "" if it doesn't show, or `joined` for several at once."""
    by_name = _kind_by_name(names, request)
    if by_name in ("ignored", "sex") or (
        by_name in request.contract and by_name not in (*TYPED, "area", "subgroup")
    ):
        return by_name
    sample = [text for text in texts[:: 1 + len(texts) // 150] if text and not is_total(text)]
    if _are_classes(sample):
        return "subgroup"
    plain = is_code_header(names[0]) or mentions(names[0], "other")
    if plain or by_name in ("area", "subgroup", "birthplace"):
        return by_name
    # A bare number is taken as printed here: --label 1=male is for a column known to be sex.
    meanings = [
        Meaning() if is_figure(t) and not read_year(t) else describe(t, request.labels)
        for t in sample
    ]
    joined = [
        m for m in meanings if len(m.known) + len(m.others) > 1 and m.known.keys() - {by_name}
    ]
    if len(joined) > 0.6 * len(sample):
        return "joined"
    if sample and all(m.known.keys() == {"sex"} and not m.others for m in meanings):
        return "sex"  # under a corner that names the columns
    if by_name:
        return by_name
    found = Counter(kind for meaning in meanings if not meaning.others for kind in meaning.known)
    if found["age"]:
        found["age"] += sum(text.isdigit() and len(text) < 4 for text in sample)
    elif any(map(is_age_group, texts[-3:])) and all(t.isdigit() for t in texts[1:-3]):
        return "age"
    for column in request.contract.values():
        if "|" in column.type:
            found[column.name] = sum(read_value(t, "", column.type) is not None for t in sample)
    kind, count = (found.most_common(1) or [("", 0)])[0]
    return kind if count and 2 * count >= len(sample) else ""


@dataclass
class Axis:
    """Makes fields of the labels along one axis."""

    request: Request
    places: Indexes  # each cell's position along the axis

    def plain(self, names: list[str], texts: list[str]) -> list[Field]:
        """A column of labels."""
        distinct = list(dict.fromkeys(texts))
        asked = [
            kind for kind, header in self.request.columns if find_header(header, [names], False)
        ]
        kind = asked[0] if asked else _kind_of(names, distinct, self.request)
        if kind == "joined":
            return self.joined([(names, texts)])
        labels = {text: Label(text, text) for text in distinct}
        field = Field.of(names, kind, [labels[text] for text in texts], self.places)
        wholes = {text: text.partition(" -- ") for text in distinct if " -- " in text}
        if not wholes or not all(whole in labels for whole, _, _ in wholes.values()):
            return [field]
        # "Kent -- Urban" beside "Kent" is a part of Kent, not another area.
        split = [wholes.get(text, (text, "", TOTAL)) for text in distinct]
        parts = Field([names[0] + PART], "subgroup", [Label(p, p) for *_, p in split], field.codes)
        full = Field(names, "ignored", field.labels, field.codes)
        field.names, field.labels = (
            [name + WHOLE for name in names],
            [Label(w, w) for w, *_ in split],
        )
        return [field, parts, full]

    def joined(self, tracks: list[Track]) -> list[Field]:
        """Labels that may each speak of several dimensions. The first track has the last word."""
        size = len(tracks[0][1])
        known: dict[str, list[Label | None]] = {}
        known_names: dict[str, list[str]] = {}
        levels: list[tuple[list[str], list[str], list[Label | None]]] = []
        skipped = [""] * size
        for names, texts in tracks:
            meanings = self._meanings(names, texts)
            for place, text in enumerate(texts):
                meaning = meanings[text]
                skipped[place] = text if meaning.skip else skipped[place]
                for kind, value in meaning.known.items():
                    labels = known.setdefault(kind, [None] * size)
                    known_names.setdefault(kind, names)
                    origin = text if meaning.relabelled or value == UNKNOWN else ""
                    labels[place] = labels[place] or Label(text, value, origin)
            inner = list(dict.fromkeys(n for meaning in meanings.values() for n in meaning.names))
            inner = [name for name in inner if named(name) not in TYPED]
            for depth in range(max(len(meaning.others) for meaning in meanings.values())):
                level = _level(meanings, depth)
                levels.append(([*inner, *names], texts, [level.get(text) for text in texts]))

        if (
            "age" in known
            and "sex" in known
            and not any(map(all, zip(known["age"], known["sex"], strict=True)))
        ):
            # The sexes of all ages, beside the ages of both sexes, are a second table.
            for place, label in enumerate(known.pop("sex")):
                skipped[place] = label.printed if label else skipped[place]
        # A column that doesn't speak of a dimension is a total over it, if the others do.
        detail = [sum(known[k][p] is not None for k in known if k != "year") for p in range(size)]
        finest = max(detail)
        fields = [
            Field.of(
                ["left out"], "ignored", [Label(t, SKIP if t else "") for t in skipped], self.places
            )
        ]
        for names, texts, found in levels:
            if not any(label and detail[p] == finest for p, label in enumerate(found)):
                kind = "age" if "age" in known else "sex"
                for place, label in enumerate(found):
                    if label:
                        known[kind][place] = Label(label.printed, None)
                continue
            totals = (Label(text if is_total(text) else TOTAL, TOTAL) for text in texts)
            labels_ = [label or total for label, total in zip(found, totals, strict=True)]
            printed = list(dict.fromkeys(label.printed for label in labels_))
            kind = "subgroup" if _are_classes(printed) else _kind_by_name(names, self.request)
            fields.append(
                Field.of([*names, "columns"], "" if kind in TYPED else kind, labels_, self.places)
            )
        for kind, found in known.items():
            texts = tracks[0][1]
            filler = None if kind == "year" else TOTAL
            labels_ = [label or Label(texts[p], filler) for p, label in enumerate(found)]
            own = [name for name in known_names[kind] if named(name) == kind]
            fields.append(Field.of([*own, kind], kind, labels_, self.places))
            fields[-1].settled = True
        return fields

    def _meanings(self, names: list[str], texts: list[str]) -> dict[str, Meaning]:
        meanings = {text: describe(text, self.request.labels) for text in dict.fromkeys(texts)}
        numbers = [
            t for t, m in meanings.items() if re.fullmatch(r"[0-9]+", t) and not m.relabelled
        ]
        kinds = {kind for text, m in meanings.items() if text not in numbers for kind in m.known}
        by_name = _kind_by_name(names, self.request)
        with_age = [text for text, meaning in meanings.items() if "age" in meaning.known]
        if len(with_age) in (1, 2) and all(re.search(r"[a-z]{4}[1-9]$", text) for text in with_age):
            # In "Total1" the figure marks a footnote.
            meanings |= {text: describe(text[:-1], self.request.labels) for text in with_age}
            kinds -= {"age"}
        aged = "age" in kinds or by_name == "age" or ("0" in numbers and not by_name)
        if not aged and not (all(map(read_year, numbers)) and by_name in ("", "year")):
            meanings |= {text: Meaning(others=[[text]]) for text in numbers}  # they are codes
        worded = any(meaning.others for meaning in meanings.values())
        for meaning in meanings.values():
            if not meaning.unknown:
                continue
            if aged and "age" not in meaning.known and named(meaning.unknown) == "":
                meaning.known["age"] = UNKNOWN
            elif (
                "sex" in kinds
                and "sex" not in meaning.known
                and not (worded and not meaning.others)
            ):
                meaning.known["sex"] = UNKNOWN
            elif meaning.others:
                meaning.others[-1].append(meaning.unknown)
            else:
                meaning.others.append([meaning.unknown])
        return meanings


def _level(meanings: dict[str, Meaning], depth: int) -> dict[str, Label]:
    """The labels' own words at one level, without those that all of them share."""
    parts = {t: m.others[depth] for t, m in meanings.items() if depth < len(m.others)}
    common = set.intersection(*map(set, parts.values())) if len(parts) == len(meanings) else set()
    if all(set(own) == common for own in parts.values()):
        common = set()
    return {
        text: Label(name, name, text if meanings[text].relabelled else "")
        for text, own in parts.items()
        if (name := clean(": ".join(part for part in own if part not in common)))
    }
