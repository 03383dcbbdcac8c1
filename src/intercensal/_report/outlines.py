"""Projects a map's polygons, and thins them to what a page can show."""

from collections.abc import Callable

import numpy as np

from intercensal._report.map_files.features import Polygon
from intercensal._report.maps import Shape

FINEST_GRID, COARSEST_GRID = 8_000, 500
MOST_POINTS = 300_000
_PIECE = 100_000


def outlines(shapes: list[Shape], room: float) -> list[tuple[str | None, list]]:
    """The features on a grid of whole numbers whose frame holds the matched ones, y upward.

    Points are thinned by moving them to the grid, so that neighbours still share their borders.
    """
    matched = [polygons for area, polygons in shapes if area is not None]
    project = _projection(shapes, np.array([polygons[0][0][0] for polygons in matched]))
    planar = [
        (area, [[_in_pieces(project, ring) for ring in polygon] for polygon in polygons])
        for area, polygons in shapes
    ]
    frames = [p[0] for area, polygons in planar if area is not None for p in polygons]
    low = np.min([ring.min(axis=0) for ring in frames], axis=0)
    high = np.max([ring.max(axis=0) for ring in frames], axis=0)
    span = float((high - low).max()) or 1.0
    inside = [
        (area, [p for p in polygons if (p[0].max(0) >= low).all() and (p[0].min(0) <= high).all()])
        for area, polygons in planar
    ]

    grid = FINEST_GRID
    while True:
        features = [(area, _thinned(parts, low, span / grid)) for area, parts in inside if parts]
        count = sum(len(ring) for _, polygons in features for p in polygons for ring in p)
        if count <= MOST_POINTS * room or grid <= COARSEST_GRID:
            break
        grid //= 2
    # Outlines too jagged for any grid keep every so many of their points.
    every = max(1, count // (4 * MOST_POINTS))
    return [
        (area, [[_listed(ring, every) for ring in polygon] for polygon in polygons])
        for area, polygons in features
    ]


def _in_pieces(project: Callable[[np.ndarray], np.ndarray], ring: np.ndarray) -> np.ndarray:
    """A projection takes several times the memory of what it is given."""
    return np.concatenate([project(ring[at : at + _PIECE]) for at in range(0, len(ring), _PIECE)])


def _listed(ring: np.ndarray, every: int) -> list[list[int]]:
    points = ring[:: max(1, min(every, len(ring) // 8))].tolist()
    return [*points, points[0]]


def _projection(shapes: list[Shape], samples: np.ndarray) -> Callable[[np.ndarray], np.ndarray]:
    """An equal-area projection about the areas' middle, unless the file is already projected."""
    rings = (polygon[0] for _, polygons in shapes for polygon in polygons)
    if any((np.abs(ring).max(axis=0) > (360.5, 90.5)).any() for ring in rings):
        return lambda ring: ring
    east, north = np.radians(samples).T
    # The mean direction, as a plain mean fails across the 180th meridian.
    east_0, north_0 = np.arctan2(np.sin(east).mean(), np.cos(east).mean()), north.mean()

    def lambert_azimuthal(ring: np.ndarray) -> np.ndarray:
        east, north = np.radians(ring[:, 0]) - east_0, np.radians(ring[:, 1])
        toward = np.cos(north) * np.cos(east)
        nearness = 1 + np.sin(north_0) * np.sin(north) + np.cos(north_0) * toward
        x = np.cos(north) * np.sin(east)
        y = np.cos(north_0) * np.sin(north) - np.sin(north_0) * toward
        return np.column_stack([x, y]) * np.sqrt(2 / np.maximum(nearness, 1e-9))[:, None]

    return lambert_azimuthal


def _thinned(polygons: list[Polygon], origin: np.ndarray, step: float) -> list[Polygon]:
    kept = [rings for polygon in polygons if (rings := _snapped(polygon, origin, step))]
    # A feature smaller than the grid stays, as a speck.
    corner = np.rint((polygons[0][0][0] - origin) / step).astype(np.int64)
    return kept or [[corner + [[0, 0], [1, 0], [0, 1]]]]


def _snapped(polygon: Polygon, origin: np.ndarray, step: float) -> Polygon:
    rings = []
    for position, ring in enumerate(polygon):
        points = np.rint((ring - origin) / step).astype(np.int64)
        points = points[(points != np.roll(points, 1, axis=0)).any(axis=1)]
        if len(points) < 3:
            if position == 0:
                return []
            continue
        # A hole is only left empty if it runs the other way from its outline, and files differ.
        x, y = points.T.astype(float)
        if (x @ np.roll(y, -1) > y @ np.roll(x, -1)) != (position == 0):
            points = points[::-1]
        rings.append(points)
    return rings
