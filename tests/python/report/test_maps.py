"""Matching a map to areas, and projecting it."""

import json
import zipfile

import numpy as np
import pytest

from intercensal._errors import DataFault, WrongCall
from intercensal._project.warehouse import open_warehouse
from intercensal._report.maps import match_maps
from intercensal._report.outlines import outlines
from intercensal._report.study import Study, load_marts


def ring(west, south, size=1):
    east, north = west + size, south + size
    return np.array([[west, south], [east, south], [east, north], [west, north], [west, south]])


def write_map(path, *properties):
    geometry = {"type": "MultiPolygon", "coordinates": [[ring(0, 0).tolist()]]}
    features = [{"type": "Feature", "properties": p, "geometry": geometry} for p in properties]
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    return path


def test_features_are_matched_by_the_property_that_fits_best(project):
    path = write_map(
        project / "seeds/report_names/any.geojson",
        {"number": 1001.0, "name": "ANASCO"},
        {"number": 7, "name": "=1+1"},
    )
    with open_warehouse() as connection:
        load_marts(connection, ["report_names", "report_choices"])
        names, choices = Study(connection, "report_names"), Study(connection, "report_choices")

        def areas(given, key):
            maps = match_maps([names, choices], given, key)
            assert list(maps) == ["report_names"]
            return [area for area, _ in maps["report_names"].shapes]

        assert areas(None, None) == ["01001", "=1+1"]
        assert areas(path, "number") == ["01001", None]
        with zipfile.ZipFile(project / "layers.zip", "w") as archive:
            archive.write(write_map(project / "states.json", {"name": "Anasco"}), "a.geojson")
            archive.write(path, "b.geojson")
        assert areas(project / "layers.zip", None) == ["01001", "=1+1"]
        with pytest.raises(WrongCall, match="no property 'code'. It has: number, name"):
            areas(path, "code")
        with pytest.raises(DataFault, match="areas are North and South; .* has number=1001"):
            match_maps([choices], path, None)


def signed_area(points):
    x, y = np.array(points, dtype=float).T
    return (x[:-1] @ y[1:] - y[:-1] @ x[1:]) / 2


def test_the_projection_keeps_areas_and_crosses_the_date_line():
    drawn = dict(outlines([("a", [[ring(179, 0)]]), ("b", [[ring(-180, 59.5)]])], room=1))
    (a,), (b,) = drawn["a"][0], drawn["b"][0]
    # A degree square at 60 degrees north is half as large as one at the equator.
    assert signed_area(b) / signed_area(a) == pytest.approx(0.5, abs=0.02)
    assert 0 < np.mean(b, axis=0)[0] - np.mean(a, axis=0)[0] < 200


def test_projected_outlines_keep_their_holes_and_specks():
    shapes = [("big", [[ring(0, 0, 8e6), ring(1e6, 1e6, 4e6)]]), ("speck", [[ring(5e6, 5e6)]])]
    drawn = dict(outlines(shapes, room=1))
    outline, hole = drawn["big"][0]
    assert signed_area(hole) / signed_area(outline) == -0.25
    assert signed_area(drawn["speck"][0][0]) > 0


def test_outlines_too_jagged_for_any_grid_still_fit_the_page(monkeypatch):
    monkeypatch.setattr("intercensal._report.outlines.MOST_POINTS", 100)
    jagged = np.random.default_rng(1).uniform(0, 1e6, (10_000, 2))
    ((_, [[drawn]]),) = outlines([("a", [[jagged]])], room=1)
    assert 100 < len(drawn) < 800
