"""Esri shapefiles: outlines in the .shp, and their properties in the .dbf beside it."""

import codecs
import re
import struct
import warnings
from pathlib import Path
from typing import Any

import numpy as np
import shapefile

from intercensal._errors import DataFault
from intercensal._report.map_files.features import Feature, Layers, Polygon, as_ring, as_text

_POLYGONS = (shapefile.POLYGON, shapefile.POLYGONZ, shapefile.POLYGONM)
_DAMAGED = (shapefile.ShapefileException, struct.error, LookupError, TypeError, ValueError)


def read(path: Path, shown: str) -> Layers:
    table = _beside(path, ".dbf")
    if table is None:
        raise DataFault(f"{shown} lacks its .dbf file, which names the areas. Put it beside it.")
    try:
        # Given open files, the library looks for no others.
        with path.open("rb") as shp, warnings.catch_warnings(action="ignore"):
            records = _records(table, _declared_encoding(path))
            shapes = shapefile.Reader(shp=shp).iterShapes()
            features = [
                Feature(record, _polygons(shape))
                for shape, record in zip(shapes, records, strict=True)
                if record is not None and shape is not None and shape.shapeType in _POLYGONS
            ]
    except _DAMAGED:
        raise DataFault(f"{shown} is damaged, or its .dbf belongs to another shapefile.") from None
    return {"": [feature for feature in features if feature.polygons]}


def _beside(path: Path, suffix: str) -> Path | None:
    spellings = (path.with_suffix(suffix), path.with_suffix(suffix.upper()))
    return next((file for file in spellings if file.is_file()), None)


def _declared_encoding(path: Path) -> str:
    """From the .cpg, which holds `UTF-8`, `1252`, `ANSI 1251`, `88592` or the like."""
    file = _beside(path, ".cpg")
    name = file.read_text("ascii", "ignore").strip() if file else ""
    name = re.sub(r"(?i)^(?:iso)?[ -]?8859-?", "iso8859-", name)
    try:
        return codecs.lookup(re.sub(r"(?i)^(?:ansi |oem )?(?=[0-9]+$)", "cp", name)).name
    except (LookupError, ValueError):
        return "utf-8"


def _records(table: Path, encoding: str) -> list[dict[str, str] | None]:
    """One for each shape: None where it was deleted."""

    def decoded(name: str, errors: str) -> list[dict[str, str] | None]:
        with table.open("rb") as dbf:
            reader = shapefile.Reader(dbf=dbf, encoding=name, encodingErrors=errors)
            records = (reader.record(index) for index in range(len(reader)))
            return [None if record is None else as_text(record.as_dict()) for record in records]

    try:
        return decoded(encoding, "strict")
    except _DAMAGED:
        # A name cut short within a letter is common, and so is Windows text that doesn't say so.
        return decoded("cp1252" if encoding == "utf-8" else encoding, "replace")


def _polygons(shape: Any) -> list[Polygon]:
    """The format lists rings in any order: outlines run clockwise, and holes the other way."""
    if not shape.points:
        return []
    points = as_ring(np.array(shape.points, dtype=float))
    rings = [ring for ring in np.split(points, list(shape.parts)[1:]) if len(ring)]
    if len(rings) == 1:
        return [rings]
    with_holes = shapefile.organize_polygon_rings([ring.tolist() for ring in rings])
    return [[np.array(ring) for ring in polygon] for polygon in with_holes]
