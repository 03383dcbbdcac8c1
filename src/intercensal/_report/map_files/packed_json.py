"""JSON whose runs of positions are read straight into arrays.

As Python lists they would take ten times the size of the file.
"""

import json
import re
from pathlib import Path
from typing import Any

import numpy as np

from intercensal._errors import DataFault

FORMATS = "A map is a shapefile's .shp, a GeoPackage, GeoJSON or TopoJSON, zipped or not."

_NUMBER = rb"\s*+-?[0-9]++(?:\.[0-9]++)?+(?:[eE][-+]?[0-9]++)?+\s*+"
_PACKED = "\0packed"


def _run(width: int) -> bytes:
    position = rb"\s*+\[" + b",".join([_NUMBER] * width) + rb"\]\s*+"
    return rb"(\[" + position + b"(?:," + position + rb")++\])"


# A string is matched too, so that what it holds is left alone.
_STRING_OR_RUN = re.compile(rb'"(?:[^"\\]++|\\.)*+"|' + _run(2) + b"|" + _run(3))


def load(path: Path, shown: str) -> Any:
    arrays: list[np.ndarray] = []

    def pack(found: re.Match[bytes]) -> bytes:
        text = found[0]
        if found.lastindex is None:
            return text
        numbers = np.fromstring(text.translate(None, b"[]"), sep=",")
        arrays.append(numbers.reshape(-1, found.lastindex + 1))
        # The line breaks stay, so that a later fault is placed on its own line.
        return b'{"\\u0000packed":%d}' % (len(arrays) - 1) + b"\n" * text.count(b"\n")

    def unpack(value: dict[str, Any]) -> Any:
        return arrays[value[_PACKED]] if _PACKED in value else value

    try:
        return json.loads(_STRING_OR_RUN.sub(pack, path.read_bytes()), object_hook=unpack)
    except json.JSONDecodeError as error:
        raise DataFault(
            f"{shown}, line {error.lineno}: not JSON ({error.msg}). {FORMATS}"
        ) from None
    except (IndexError, RecursionError, TypeError, ValueError):
        raise DataFault(f"{shown} is not JSON in UTF-8. {FORMATS}") from None
