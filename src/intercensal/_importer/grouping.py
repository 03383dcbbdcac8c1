"""Numbering the distinct combinations of labels, for sums over millions of cells."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

Indexes = NDArray[np.intp]
Mask = NDArray[np.bool_]
Counts = NDArray[np.float64]


def group(columns: Iterable[Indexes], size: int) -> Indexes:
    """Numbers from 0 for the distinct combinations of several columns of numbers."""
    combined = np.zeros(size, dtype=np.intp)
    if not size:
        return combined
    for ids in columns:
        if int(combined.max()) * int(ids.max()) > 2**60:
            combined = np.unique(combined, return_inverse=True)[1]
        combined = combined * (ids.max() + 1) + ids
    if combined.max() < 4 * size:  # few enough to number without sorting
        return (np.cumsum(np.bincount(combined) > 0) - 1)[combined]
    return np.unique(combined, return_inverse=True)[1]


def firsts(groups: Indexes) -> Indexes:
    """Where each number of `group` is first found."""
    found = np.full(int(groups.max(initial=-1)) + 1, len(groups), dtype=np.intp)
    np.minimum.at(found, groups, np.arange(len(groups)))
    return found


def members(groups: Indexes) -> list[Indexes]:
    """Where each number of `group` is found."""
    order = np.argsort(groups, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(groups[order])) + 1)


def distinct_sets(slices: Indexes, codes: Indexes) -> tuple[Indexes, list[list[int]]]:
    """The sets of codes that slices have, such as areas' age groups, and each cell's set."""
    pairs = firsts(group([slices, codes], len(codes)))
    # The sum of random numbers tells sets apart without building one for each slice.
    marks = np.random.default_rng(0).integers(0, 2**63, int(codes.max()) + 1, dtype=np.uint64)
    sums = np.zeros(int(slices.max()) + 1, dtype=np.uint64)
    np.add.at(sums, slices[pairs], marks[codes[pairs]])
    sets = group([np.unique(sums, return_inverse=True)[1][slices]], len(codes))
    found: list[list[int]] = [[] for _ in range(int(sets.max()) + 1)]
    for cell in np.sort(firsts(group([sets, codes], len(codes)))):
        found[sets[cell]].append(int(codes[cell]))
    return sets, found
