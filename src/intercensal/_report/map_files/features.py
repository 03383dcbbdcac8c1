"""What every map format is read into."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

Polygon = list[np.ndarray]
"""Rings of x and y: the outline, then any holes."""


@dataclass(frozen=True, slots=True)
class Feature:
    properties: dict[str, str]
    polygons: list[Polygon]


Layers = dict[str, list[Feature]]
"""A file's features by the name of their layer, which is blank where the format has none."""


def as_text(properties: Mapping[str, Any]) -> dict[str, str]:
    """The properties that could name an area."""
    return {
        name: str(value).removesuffix(".0") if isinstance(value, float) else str(value)
        for name, value in properties.items()
        if isinstance(value, str | int | float)
    }


def as_ring(points: Any) -> np.ndarray:
    """Raises ValueError or TypeError unless these are finite positions. Heights are dropped."""
    if not isinstance(points, np.ndarray):
        points = np.array([point[:2] for point in points], dtype=float)
    if points.ndim != 2 or points.shape[1] < 2 or not (np.abs(points[:, :2]) < 1e12).all():
        raise ValueError
    return points[:, :2]
