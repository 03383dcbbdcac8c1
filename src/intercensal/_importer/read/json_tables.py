"""Tables in JSON: JSON-stat 1 and 2, rows as lists (the US Census API), and rows as objects."""

import json
from math import prod
from typing import Any

from intercensal._importer.labels.words import listed
from intercensal._importer.read import cube, limits
from intercensal._importer.read.formats import not_read
from intercensal._importer.read.sheet import Sheet, cell_text
from intercensal._importer.request import Request

_ROLES = {"time": "year", "geo": "area", "metric": "measure"}


def read_json(text: str, request: Request) -> list[Sheet]:
    try:
        document = json.loads(text)
    except json.JSONDecodeError as error:
        raise request.fault(f"is not valid JSON: {error.msg}.", f"line {error.lineno}") from None
    except (RecursionError, ValueError):
        raise request.fault("is not valid JSON.") from None
    if isinstance(document, list):
        return [_rows(document, request)]
    found = {"": document} if "dimension" in document else document
    datasets = {name: d for name, d in found.items() if isinstance(d, dict) and "dimension" in d}
    if not datasets:
        raise _other_json(document, request)
    if len(datasets) > 1:
        datasets = {name: datasets[name] for name in request.sheets if name in datasets}
        if len(datasets) != 1:
            raise request.fault(f"has the datasets {listed(found)}. Choose one with --sheet NAME.")
        request.sheets = []
    try:
        return [_json_stat(next(iter(datasets.values())), request)]
    except (AttributeError, LookupError, TypeError, ValueError) as error:
        raise request.fault(f"is not valid JSON-stat ({error}).") from None


def _other_json(document: dict[str, Any], request: Request) -> Exception:
    if {"features", "arcs"} & document.keys():
        return not_read("a map", "It goes to `intercensal report --map`.", request)
    if {"columns", "data"} <= document.keys():
        return not_read("PxWeb's own JSON", "Download it as JSON-stat or PC-Axis.", request)
    if {"dataSets", "structure", "meta"} & document.keys():
        return not_read("SDMX-JSON", "Download it as SDMX-CSV.", request)
    return not_read("JSON that is neither JSON-stat nor a list of rows", "Save it as CSV.", request)


def _rows(rows: list[Any], request: Request) -> Sheet:
    if all(isinstance(row, dict) for row in rows):
        headers = list(dict.fromkeys(name for row in rows for name in row))
        limits.check_cells(len(rows) * len(headers), request)
        rows = [headers, *([row.get(name) for name in headers] for row in rows)]
    for number, row in enumerate(rows, start=1):
        is_row = isinstance(row, list) and len(row) == len(rows[0])
        if not is_row or any(isinstance(cell, list | dict) for cell in row):
            raise request.fault("is not a row of cells like the first.", f"row {number}")
    return Sheet("", [[cell_text(cell) for cell in row] for row in rows], separator=",")


def _dimension(key: str, about: dict[str, Any], role: str) -> cube.Dimension:
    labels = about["category"].get("label", {})
    index = about["category"].get("index", list(labels))
    codes = sorted(index, key=index.__getitem__) if isinstance(index, dict) else index
    texts = [str(labels.get(code, code)).strip() for code in codes]
    return cube.Dimension(str(about.get("label", key)), texts, list(map(str, codes)), role, key)


def _json_stat(dataset: dict[str, Any], request: Request) -> Sheet:
    described = dataset["dimension"]
    frame = dataset if "id" in dataset else described  # version 1 keeps these among the dimensions
    roles = {
        key: _ROLES.get(role, "")
        for role, keys in frame.get("role", {}).items()
        for key in keys or ()
    }
    dimensions = [_dimension(key, described[key], roles.get(key, "")) for key in frame["id"]]
    sizes = [len(dimension.labels) for dimension in dimensions]
    values = dataset["value"]
    cube.check_size(dimensions, request, len(values))
    positions = [int(at) for at in values] if isinstance(values, dict) else range(len(values))
    complete = isinstance(values, dict) or len(values) == prod(sizes)
    inside = min(positions) >= 0 and max(positions) < prod(sizes)
    if sizes != [int(size) for size in frame["size"]] or not complete or not inside:
        raise ValueError(f"its {len(values):,} values don't fit its dimensions")

    scale = _scale(dimensions, described, request)
    given = values.values() if isinstance(values, dict) else values
    figures = [cube.scaled(cell_text(value), scale) or ".." for value in given]
    by_position = (
        dict(zip(positions, figures, strict=True)) if isinstance(values, dict) else figures
    )
    return cube.long_sheet(dimensions, by_position, request)


def _scale(dimensions: list[cube.Dimension], described: dict[str, Any], request: Request) -> int:
    """From the unit of the one measure. Eurostat gives units, and frequencies, as dimensions."""
    scales = [1]
    for dimension in dimensions:
        if dimension.key in ("unit", "freq"):
            dimension.role = "measure"
        if dimension.role == "measure":
            given = described[dimension.key]["category"].get("unit", {})
            units = {
                label: given.get(code, {}).get("label") or given.get(code, {}).get("base") or label
                for code, label in zip(dimension.codes, dimension.labels, strict=True)
            }
            scales.append(cube.measure_scale(dimension, units, request))
    return max(scales)
