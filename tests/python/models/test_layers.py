"""The graph keeps its layers, and every model says what it is."""

import json

import pytest

LAYERS = [
    "reference",
    "inputs",
    "study",
    "counts",
    "audit",
    "vital",
    "cohorts",
    "nation",
    "methods",
    "estimates",
    "problems",
    "marts",
    "replication",
]


@pytest.fixture(scope="module")
def models(warehouse):
    manifest = json.loads((warehouse.project / "target" / "manifest.json").read_text("utf-8"))
    return {
        key: node for key, node in manifest["nodes"].items() if key.startswith("model.intercensal.")
    }


def backward_edges(models):
    layer = {key: LAYERS.index(node["fqn"][1]) for key, node in models.items()}
    return [
        (key, parent)
        for key, node in models.items()
        for parent in node["depends_on"]["nodes"]
        if layer.get(parent, 0) > layer[key]
    ]


def test_a_model_reads_only_its_own_layer_and_those_above(models):
    assert {node["fqn"][1] for node in models.values()} == set(LAYERS)
    assert backward_edges(models) == []


def test_a_calculation_that_reads_a_mart_is_found():
    graph = {
        "ratio": {"fqn": ["intercensal", "methods"], "depends_on": {"nodes": ["mart"]}},
        "mart": {"fqn": ["intercensal", "marts"], "depends_on": {"nodes": []}},
    }
    assert backward_edges(graph) == [("ratio", "mart")]


def test_every_model_has_a_description(models):
    assert [key for key, node in models.items() if not node["description"].strip()] == []


def test_main_holds_the_marts_and_nothing_else(models):
    in_main = {key for key, node in models.items() if node["schema"] == "main"}
    assert in_main == {key for key, node in models.items() if "marts" in node["fqn"]}
