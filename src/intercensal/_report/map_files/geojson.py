"""GeoJSON (RFC 7946)."""

from collections.abc import Callable
from typing import Any

import numpy as np

from intercensal._errors import DataFault
from intercensal._report.map_files.features import Feature, Layers, Polygon, as_ring, as_text
from intercensal._report.map_files.packed_json import FORMATS

MALFORMED = (AttributeError, LookupError, OverflowError, TypeError, ValueError)


def read(document: Any, shown: str) -> Layers:
    is_lone = isinstance(document, dict) and document.get("type") == "Feature"
    listed = [document] if is_lone else isinstance(document, dict) and document.get("features")
    if not isinstance(listed, list):
        raise DataFault(f"{shown} is not a GeoJSON FeatureCollection. {FORMATS}")
    features = []
    for position, item in enumerate(listed, start=1):
        try:
            found = Feature(properties(item), polygons(item["geometry"], "coordinates", as_ring))
        except MALFORMED:
            raise DataFault(
                f"{shown}, feature {position}: its geometry or properties are not valid GeoJSON."
            ) from None
        if found.polygons:
            features.append(found)
    return {"": features}


def properties(feature: dict[str, Any]) -> dict[str, str]:
    return as_text({"id": feature.get("id"), **(feature.get("properties") or {})})


def polygons(
    geometry: dict[str, Any] | None, key: str, ring: Callable[[Any], np.ndarray]
) -> list[Polygon]:
    """`key` holds the rings, and `ring` reads one: all in which TopoJSON differs."""
    if geometry is None:
        return []
    if geometry["type"] == "GeometryCollection":
        return [found for part in geometry["geometries"] for found in polygons(part, key, ring)]
    if geometry["type"] not in ("Polygon", "MultiPolygon"):
        return []
    parts = [geometry[key]] if geometry["type"] == "Polygon" else geometry[key]
    return [
        [ring(points) for points in part if _filled(points)]
        for part in parts
        if _filled(part) and _filled(part[0])
    ]


def _filled(items: Any) -> bool:
    return isinstance(items, np.ndarray) or bool(items)
