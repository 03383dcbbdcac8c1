"""Whether some rows of counts add up to another, and whether that could be chance."""

import numpy as np

from intercensal._importer.grouping import Counts, Indexes, firsts, group

_LARGEST = 60_000_000  # cells of a matrix
_MOST_SEARCHED = 36  # parts among which every subset is tried
_MOST_SOLVED = 500  # members among which sums are solved for
MARGIN = 10  # bits: a chance sum passes for a real one in under 1 of 2**10 tables


class Members:
    """One row of counts for each area, or other label, in the order of the file."""

    def __init__(self, names: list[str], counts: Counts) -> None:
        self.names, self.counts, self.sums = names, counts, counts.sum(axis=1)
        whole = np.round(counts).astype(np.int64)
        rounding = int(np.gcd.reduce(whole, axis=None))
        self.rounding = rounding if rounding >= 5 and (whole == counts).all() else 0

    @classmethod
    def of(cls, names: list[str], labels: Indexes, slices: Indexes, figures: Counts) -> "Members":
        """From cells: the index of each one's name, its other dimensions, and its count."""
        rows, columns = group([labels], len(labels)), group([slices], len(labels))
        starts = firsts(rows)
        shape = len(starts), int(columns.max(initial=0)) + 1
        if shape[0] * shape[1] > _LARGEST:  # sums show as well in columns that are pooled
            shape = shape[0], _LARGEST // shape[0]
        counts = np.bincount(rows * shape[1] + columns % shape[1], figures, shape[0] * shape[1])
        # Where areas differ in their oldest groups, only those that all have can be compared.
        shared = np.bincount(columns % shape[1], minlength=shape[1]) >= shape[0]
        shared |= shared.sum() < max(4, shape[1] / 2)
        order = np.argsort(starts)
        own = [names[label] for label in labels[starts[order]]]
        return cls(own, counts.reshape(shape)[np.ix_(order, shared)].astype(np.float64))

    def __len__(self) -> int:
        return len(self.names)

    def adds_up(self, total: Counts, parts: list[int], slack: float = 0.003) -> bool:
        """Cell by cell, within what rounding, perturbing or a slip of the pen explains."""
        size = total.sum()
        rounded = min(0.4 * self.rounding * len(total) * (len(parts) + 1) ** 0.5, 0.02 * size)
        allowed = slack * size + rounded if len(parts) > 1 else 0
        return bool(size > 0 and np.abs(self.counts[parts].sum(axis=0) - total).sum() <= allowed)

    def outsized(self) -> int | None:
        """The member that is large enough, in every cell, to hold all the others."""
        largest = int(self.sums.argmax())
        rest = self.counts.sum(axis=0) - self.counts[largest]
        return largest if rest.any() and (self.counts[largest] >= 0.9 * rest).all() else None

    def unlike(self, parts: list[int]) -> bool:
        """Rows in one proportion, such as 100, 200 and 300, prove no more than one cell does."""
        counts = self.counts[parts]
        return not np.allclose(counts * self.sums[parts[0]], np.outer(self.sums[parts], counts[0]))

    def bits(self, total: Counts) -> float:
        """How unlikely an exact sum is. After the first cell, only the noise of each is new."""
        steps = np.sort(total)[::-1] / max(self.rounding, 1)
        return float(np.log2(1 + steps[0]) + np.log2(1 + np.sqrt(steps[1:])).sum())

    def convincing(self, total: Counts, parts: list[int]) -> bool:
        """Whether parts that add up to `total` do so too well for chance."""
        counts = self.counts[parts]
        misfit = np.abs(counts.sum(axis=0) - total)
        if not self.unlike(parts):
            return False
        if len(total) < 4:
            return bool(misfit.max() < 1e-6 and self.bits(total) >= np.log2(len(self)) + 6)
        # Areas of one age structure fit any area of their joint size about as well.
        spread = np.abs(counts - np.outer(self.sums[parts], total / total.sum())).sum()
        rounded = misfit.max() <= max(self.rounding, 1) * (len(parts) + 1) / 2
        return bool(rounded or misfit.sum() < spread / 4)

    def exact_sums(self, among: list[int]) -> dict[int, list[int]]:
        """Members that are exactly sums of others, wherever those stand. A part is used once."""
        ordered = sorted((m for m in among if self.sums[m] > 0), key=lambda m: self.sums[m])
        solvable = len(ordered) <= min(self.counts.shape[1] - 4, _MOST_SOLVED)
        if solvable and np.linalg.matrix_rank(self.counts[ordered]) == len(ordered):
            return {}
        if not solvable and len(ordered) > _MOST_SEARCHED + 4:
            return {}
        found: dict[int, list[int]] = {}
        free: list[int] = []
        for member in ordered:
            total = self.counts[member]
            parts = self._solved(total, free) if solvable else self._searched(total, free)
            if len(parts) > 1 and self.adds_up(total, parts, 1e-9) and self.unlike(parts):
                found[member] = parts
                free = [other for other in free if other not in parts]
            free.append(member)
        return found

    def _solved(self, total: Counts, free: list[int]) -> list[int]:
        """With more cells than members, least squares says which members make the total."""
        if len(free) < 2:
            return []
        counts = self.counts[free]
        shares = np.linalg.lstsq(counts @ counts.T, counts @ total, rcond=None)[0]
        return [member for member, share in zip(free, shares, strict=True) if share > 0.5]

    def _searched(self, total: Counts, free: list[int]) -> list[int]:
        """Every subset, by meeting in the middle: each row stands as one random number."""
        free = [member for member in free if (self.counts[member] <= total).all()]
        if not 2 <= len(free) <= min(_MOST_SEARCHED, self.bits(total) - MARGIN):
            return []
        marks = fingerprints(np.vstack([self.counts[free], total]))
        half = len(free) // 2
        left, right = _subset_sums(marks[:half]), _subset_sums(marks[half:-1])
        _, lefts, rights = np.intersect1d(left, marks[-1:] - right, return_indices=True)
        chosen = int(lefts[0]) | int(rights[0]) << half if len(lefts) else 0
        return [member for place, member in enumerate(free) if chosen >> place & 1]


def fingerprints(counts: Counts) -> np.ndarray:
    """A number for each row, such that rows add up just where their numbers do."""
    weights = np.random.default_rng(0).integers(0, 2**63, counts.shape[1], dtype=np.uint64)
    return np.round(counts * 1000).astype(np.uint64) @ weights


def _subset_sums(marks: np.ndarray) -> np.ndarray:
    sums = np.zeros(1, dtype=np.uint64)
    for mark in marks:
        sums = np.concatenate([sums, sums + mark])
    return sums
