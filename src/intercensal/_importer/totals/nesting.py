"""Labels that are really totals of others: a nation among its states, a region among districts."""

from dataclasses import dataclass, field
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from intercensal._importer.dimensions.cells import Field, Indexes, Mask, group
from intercensal._importer.labels.words import TOTAL

Counts = NDArray[np.float64]
_LARGEST = 60_000_000


@dataclass
class Nesting:
    whole: str | None = None  # the sum of all the others
    parents: dict[str, str] = field(default_factory=dict)
    twice: list[str] = field(default_factory=list)  # together, the sum of all the others
    suspect: str | None = None  # may hold the others, but the figures don't prove it


class _Members:
    """One row of counts for each label, in the order of the file."""

    def __init__(self, names: list[str], counts: Counts) -> None:
        self.names, self.counts, self.sums = names, counts, counts.sum(axis=1)
        whole = np.round(counts).astype(np.int64)
        rounding = int(np.gcd.reduce(whole, axis=None))
        self.rounding = rounding if rounding >= 5 and (whole == counts).all() else 0

    def adds_up(self, total: Counts, parts: list[int], slack: float = 0.003) -> bool:
        """Cell by cell, within what rounding, perturbing or a slip of the pen explains."""
        size = total.sum()
        rounded = min(0.4 * self.rounding * len(total) * (len(parts) + 1) ** 0.5, 0.02 * size)
        allowed = (slack if len(parts) > 1 else 0) * size + rounded * (len(parts) > 1)
        return bool(size > 0 and np.abs(self.counts[parts].sum(axis=0) - total).sum() <= allowed)

    def convincing(self, parts: list[int]) -> bool:
        """100 and 200 make 300 by chance, unless many unlike cells say so together."""
        counts = self.counts[parts]
        alike = np.allclose(counts * self.sums[parts[0]], np.outer(self.sums[parts], counts[0]))
        return counts.shape[1] >= 4 and not alike

    def runs(self, order: list[int]) -> dict[int, int]:
        """Each member's parent, where parents stand just after their parts in `order`."""
        parents: dict[int, int] = {}
        open_: list[int] = []
        for member in order:
            size, reached, start = self.sums[member], 0.0, len(open_)
            best = (0.025 * size, start)
            while start and reached < size and len(open_) - start < 5000:
                start -= 1
                reached += self.sums[open_[start]]
                best = min(best, (abs(reached - size), start))
            parts = open_[best[1] :]
            fits = parts and self.adds_up(self.counts[member], parts)
            if fits and (len(parts) == 1 or self.convincing(parts)):
                parents |= dict.fromkeys(parts, member)
                del open_[best[1] :]
            open_.append(member)
        # Two areas with the same counts prove nothing where no area has several parts.
        return parents if len(set(parents.values())) < len(parents) else {}

    def repeats(self, levels: list[Indexes]) -> list[int]:
        """Members that hold the same people as others do, by a column such as "Type of area"."""
        for level in levels:
            groups = [np.flatnonzero(level == value).tolist() for value in np.unique(level)]
            for few, many in combinations(sorted(groups, key=len), 2):
                wider = 1 < len(few) < len(many) and self.convincing(many)
                if wider and self.adds_up(self.counts[few].sum(axis=0), many, 0.001):
                    return few
        return []

    def nesting(self, levels: list[Indexes]) -> Nesting:
        everyone = list(range(len(self.names)))
        largest = int(self.sums.argmax())
        rest = [member for member in everyone if member != largest]
        outermost = largest in (0, len(rest)) and len(rest) > 2
        whole = len(rest) > 1 and self.adds_up(self.counts[largest], rest, 0.01)
        if whole and (outermost or self.convincing(rest)):
            return Nesting(whole=self.names[largest])

        parents = max(self.runs(everyone), self.runs(everyone[::-1]), key=len)
        roots = [member for member in everyone if member not in parents]
        found = Nesting(parents={self.names[part]: self.names[of] for part, of in parents.items()})
        if len(roots) == 1:
            found.whole = self.names[roots[0]]
            return found
        # States first, then all their counties; perhaps with the nation somewhere among them.
        for members in (roots, rest):
            running = np.cumsum(self.sums[members])
            cut = int(np.abs(running - running[-1] / 2).argmin()) + 1
            few, many = sorted((members[:cut], members[cut:]), key=len)
            halves = few and len(many) > 2 and self.convincing(many)
            if halves and self.adds_up(self.counts[few].sum(axis=0), many, 0.001):
                found.twice = [self.names[member] for member in few]
        if not found.twice and len(rest) > 3:
            # A nation is half of the rest where its regions and districts are shuffled together.
            times = round(self.sums[rest].sum() / max(self.sums[largest], 1))
            whole = 1 < times < 5 and self.adds_up(self.counts[largest] * times, rest, 0.001)
            members = [largest] if whole and self.convincing(rest) else self.repeats(levels)
            found.twice = [self.names[member] for member in members]
        if len(rest) > 1 and (self.counts[largest] >= 0.9 * self.counts[rest].sum(axis=0)).all():
            found.suspect = self.names[largest]
        return found


def find_nesting(
    of: Field, keys: list[Field], beside: list[Field], counts: Counts, among: Mask
) -> Nesting:
    """Looks at the cells `among`, one census, with `keys` for their other dimensions."""
    among = among & of.where(lambda label: label.value != TOTAL)
    if not among.any():
        return Nesting()
    _, firsts, members = np.unique(of.ids()[among], return_index=True, return_inverse=True)
    order = np.argsort(firsts)
    columns = group((key.ids()[among] for key in keys), len(members))
    shape = len(firsts), int(columns.max()) + 1
    if shape[0] < 3 or shape[0] * shape[1] > _LARGEST:
        return Nesting()
    flat = np.bincount(members * shape[1] + columns, counts[among], shape[0] * shape[1])
    names = [of.labels[code].value or "" for code in of.codes[among][firsts[order]]]
    levels = [field.ids()[among][firsts[order]] for field in beside if 1 < len(field.labels) < 9]
    return _Members(names, flat.reshape(shape)[order].astype(np.float64)).nesting(levels)
