"""GeoPackage (OGC 12-128): an SQLite file whose geometries are well-known binary."""

import io
import sqlite3
import struct
from contextlib import closing
from pathlib import Path

import numpy as np

from intercensal._errors import DataFault
from intercensal._report.map_files.features import Feature, Layers, Polygon, as_ring, as_text

_ENVELOPE_BYTES = (0, 32, 48, 48, 64)
_POINT, _LINE, _POLYGON = 1, 2, 3
_COLLECTIONS = (4, 5, 6, 7, 12)


def read(path: Path, shown: str) -> Layers:
    # Opened as immutable, SQLite writes no journal beside the user's file.
    address = f"{path.resolve().as_uri()}?immutable=1"
    try:
        with closing(sqlite3.connect(address, uri=True)) as connection:
            connection.text_factory = lambda data: data.decode(errors="replace")
            layers = connection.execute("select table_name, column_name from gpkg_geometry_columns")
            return {name: _layer(connection, name, at, shown) for name, at in layers.fetchall()}
    except sqlite3.Error as error:
        raise DataFault(f"{shown} can't be read as a GeoPackage ({error}).") from None


def _layer(connection: sqlite3.Connection, table: str, column: str, shown: str) -> list[Feature]:
    quoted = table.replace('"', '""')
    rows = connection.execute(f'select * from "{quoted}"')
    names = [description[0] for description in rows.description]
    features = []
    for position, row in enumerate(rows, start=1):
        values = dict(zip(names, row, strict=True))
        try:
            blob = row[[name.lower() for name in names].index(column.lower())]
            outlines = _polygons(_past_header(blob)) if blob else []
        except (IndexError, RecursionError, TypeError, ValueError, struct.error):
            raise DataFault(
                f"{shown}, layer {table}, feature {position}: its geometry is damaged or has "
                "curves. QGIS can save the layer as plain polygons."
            ) from None
        if outlines:
            features.append(Feature(as_text(values), outlines))
    return features


def _past_header(blob: bytes) -> io.BytesIO:
    return io.BytesIO(blob[8 + _ENVELOPE_BYTES[blob[3] >> 1 & 7] :])


def _polygons(stream: io.BytesIO) -> list[Polygon]:
    order = "<" if stream.read(1) == b"\1" else ">"

    def number() -> int:
        return struct.unpack(f"{order}I", stream.read(4))[0]

    def positions(count: int) -> np.ndarray:
        return np.frombuffer(stream.read(8 * width * count), f"{order}f8").reshape(count, width)

    # The thousands of the type tell whether a position has a height, a measure or both.
    extras, kind = divmod(number(), 1000)
    width = (2, 3, 3, 4)[extras]
    if kind in _COLLECTIONS:
        return [polygon for _ in range(number()) for polygon in _polygons(stream)]
    if kind == _POLYGON:
        rings = [positions(number()) for _ in range(number())]
        outline = [as_ring(ring) for ring in rings if len(ring)]
        return [outline] if outline else []
    if kind not in (_POINT, _LINE):
        raise ValueError
    positions(1 if kind == _POINT else number())
    return []
