"""Reads the polygons of a map file. The content decides the format, not the name."""

import gzip
import tempfile
import zipfile
import zlib
from pathlib import Path, PurePosixPath
from typing import IO

from intercensal._errors import DataFault
from intercensal._report.map_files import geojson, geopackage, shapefiles, topojson
from intercensal._report.map_files.features import Layers
from intercensal._report.map_files.packed_json import load

MOST_BYTES = 300_000_000
SUFFIXES = (".geojson", ".topojson", ".gpkg", ".shp")
_SHAPEFILE_PARTS = (".shp", ".dbf", ".cpg")


def read_layers(path: Path) -> Layers:
    try:
        layers = {name: drawn for name, drawn in _read(path, str(path)).items() if drawn}
    except MemoryError:
        raise DataFault(f"{path} doesn't fit in memory. Simplify its outlines first.") from None
    if not layers:
        raise DataFault(f"{path} has no polygons. A map needs the outlines of the areas.")
    return layers


def maps_in(folder: Path) -> list[Path]:
    """The map files of a study's folder. GeoJSON comes first: it is often made from the others."""
    files = sorted(path for path in folder.glob("[!.]*") if path.is_file())
    return [path for path in files if path.suffix == ".geojson"] or [
        path for path in files if path.suffix.lower() in SUFFIXES or _is_zipped_map(path)
    ]


def _is_zipped_map(path: Path) -> bool:
    try:
        with zipfile.ZipFile(path) as archive:
            return any(name.lower().endswith(SUFFIXES) for name in archive.namelist())
    except zipfile.BadZipFile:
        return False


def _read(path: Path, shown: str, may_be_packed: bool = True) -> Layers:
    """`shown` names the file to the user, who never sees where it was unpacked."""
    with path.open("rb") as file:
        head = file.read(16)
    if may_be_packed and head.startswith((b"PK\x03\x04", b"\x1f\x8b")):
        return _read_packed(path, shown)
    _check_size(path.stat().st_size, shown)
    if head.startswith(b"\0\0\x27\x0a"):
        return shapefiles.read(path, shown)
    if head.startswith(b"SQLite format 3"):
        return geopackage.read(path, shown)
    document = load(path, shown)
    is_topology = isinstance(document, dict) and document.get("type") == "Topology"
    return (topojson if is_topology else geojson).read(document, shown)


def _check_size(size: int, shown: str) -> None:
    if size > MOST_BYTES:
        raise DataFault(f"{shown} is over {MOST_BYTES // 10**6} MB. Simplify its outlines first.")


def _read_packed(path: Path, shown: str) -> Layers:
    with tempfile.TemporaryDirectory() as scratch:
        try:
            files = _unpack(path, Path(scratch), shown)
        # A password raises RuntimeError, as does a way of packing that Python lacks.
        except (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, EOFError, RuntimeError) as error:
            raise DataFault(f"{shown} can't be unpacked ({error}).") from None
        return {
            " ".join(filter(None, (name, layer))): features
            for name, file in files.items()
            for layer, features in _read(file, f"{shown} ({name or 'unpacked'})", False).items()
        }


def _unpack(path: Path, scratch: Path, shown: str) -> dict[str, Path]:
    """The maps in an archive, by their names there."""
    if not zipfile.is_zipfile(path):
        with gzip.open(path) as stream:
            return {"": _copy(stream, scratch / "map")}
    with zipfile.ZipFile(path) as archive:
        members = {PurePosixPath(part.filename): part for part in archive.infolist()}
        names = [name for name in members if not name.name.startswith(".")]
        maps = [name for name in names if name.suffix.lower() in SUFFIXES] or [
            name for name in names if name.suffix.lower() == ".json"
        ]
        if not maps:
            raise DataFault(f"{shown} holds no shapefile, GeoPackage, GeoJSON or TopoJSON.")
        _check_size(sum(members[name].file_size for name in maps), f"{shown}, unpacked,")
        # The copies get names of ours, since an archive's own may point anywhere.
        for number, main in enumerate(maps):
            for name in names:
                suffix = name.suffix.lower()
                if name == main or (
                    suffix in _SHAPEFILE_PARTS and name == main.with_suffix(name.suffix)
                ):
                    with archive.open(members[name]) as member:
                        _copy(member, scratch / f"{number}{suffix}")
    return {str(name): scratch / f"{n}{name.suffix.lower()}" for n, name in enumerate(maps)}


def _copy(stream: IO[bytes] | gzip.GzipFile, target: Path) -> Path:
    """Stops a little past the limit, which the reader then finds exceeded."""
    with target.open("wb") as file:
        while file.tell() <= MOST_BYTES and (chunk := stream.read(1 << 22)):
            file.write(chunk)
    return target
