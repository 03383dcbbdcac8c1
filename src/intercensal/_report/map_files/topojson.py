"""TopoJSON 1.0: rings made of shared arcs."""

from typing import Any

import numpy as np

from intercensal._errors import DataFault
from intercensal._report.map_files.features import Feature, Layers, as_ring
from intercensal._report.map_files.geojson import MALFORMED, polygons, properties

_WIDEST_SCREEN = 4_000


def read(document: dict[str, Any], shown: str) -> Layers:
    try:
        arcs = _upright([_positions(arc, document.get("transform")) for arc in document["arcs"]])
        return {name: _features(layer, arcs) for name, layer in document["objects"].items()}
    except MALFORMED:
        raise DataFault(f"{shown}: its arcs or objects are not valid TopoJSON.") from None


def _positions(arc: Any, transform: dict[str, Any] | None) -> np.ndarray:
    points = as_ring(arc)
    if not transform:
        return points
    return as_ring(points.cumsum(axis=0) * transform["scale"] + transform["translate"])


def _upright(arcs: list[np.ndarray]) -> list[np.ndarray]:
    """Too large for degrees and too small for metres: these are pixels, whose y runs down."""
    reach = np.max([np.abs(arc).max(axis=0) for arc in arcs] or [[0, 0]], axis=0)
    in_pixels = (reach > (360.5, 90.5)).any() and (reach < _WIDEST_SCREEN).all()
    return [arc * (1, -1) for arc in arcs] if in_pixels else arcs


def _features(layer: dict[str, Any], arcs: list[np.ndarray]) -> list[Feature]:
    def ring(indexes: Any) -> np.ndarray:
        pieces = [arcs[i] if i >= 0 else arcs[~i][::-1] for i in map(int, indexes)]
        return np.concatenate([pieces[0], *(piece[1:] for piece in pieces[1:])])

    parts = layer["geometries"] if layer["type"] == "GeometryCollection" else [layer]
    features = (Feature(properties(part), polygons(part, "arcs", ring)) for part in parts)
    return [feature for feature in features if feature.polygons]
