"""Puts the studies, the scripts and the styles into one page of bounded size."""

import base64
import gzip
import json
from dataclasses import asdict
from functools import cache
from typing import Any

import jinja2
import vl_convert

from intercensal import __version__
from intercensal._contract import method_labels
from intercensal._errors import WrongCall
from intercensal._report import finding, frames, tables, wording
from intercensal._report.maps import Map
from intercensal._report.outlines import outlines
from intercensal._report.study import Study, asset

MOST_BYTES = 15_000_000
# The share of each limit on detail that is tried, until the page fits.
ROOMS = (1, 0.5, 0.25, 0.1, 0.02)
SCRIPTS = (
    *("data", "style"),
    *("areas", "comparisons", "map", "ages", "streams", "lifetime", "censuses", "printed"),
    "page",
)


def render(studies: list[Study], maps: dict[str, Map]) -> tuple[bytes, list[str]]:
    """The page, and what the command should say about it."""
    environment = jinja2.Environment(
        autoescape=True, trim_blocks=True, lstrip_blocks=True, undefined=jinja2.StrictUndefined
    )
    environment.filters["many"] = wording.many
    template = environment.from_string(asset("page.html"))
    shared = {
        "version": __version__,
        "styles": asset("page.css"),
        "libraries": _libraries(),
        "notices": asset("THIRD_PARTY_NOTICES.txt"),
        "script": "\n".join(asset(f"{name}.js") for name in SCRIPTS),
    }
    for room in ROOMS:
        parts = [_part(study, maps.get(study.name), room) for study in studies]
        # The page opens on the first, which should have something to show.
        parts.sort(key=lambda part: not part["findings"])
        content = template.render(studies=parts, **shared).encode("utf-8", "replace")
        if len(content) < MOST_BYTES:
            return content, [
                f"{part['name']}: {text}" for part in parts for text in part["remarks"]
            ]
    raise WrongCall(
        f"the report would pass {MOST_BYTES // 10**6} MB. Choose fewer studies with --study, "
        "or a simpler map."
    )


@cache
def _libraries() -> str:
    """Vega, Vega-Lite and Vega-Embed, as the installed vl-convert carries them."""
    return vl_convert.javascript_bundle("window.vegaEmbed = vegaEmbed;")


def _part(study: Study, drawn: Map | None, room: float) -> dict[str, Any]:
    found = finding.findings(study)
    detailed = frames.detailed_areas(study, room)
    data = frames.frames(study, detailed)
    totals = tables.counts(study, "total_checks")
    remarks = drawn.remarks[:] if drawn else []
    shortened = ""
    if detailed < len(study.areas):
        shortened = (
            f"To keep the page quick, the charts by age and by method cover the {detailed:,} areas "
            f"with most migration, of {len(study.areas):,}. The marts have them all."
        )
        remarks.append(shortened)
    if failing := totals.get("fails", 0):
        remarks.append(f"{wording.many(failing, 'printed total fails', 'printed totals fail')}.")
    payload = {
        "name": study.name,
        "frames": data,
        "periods": {item.period: asdict(item) for item in found},
        "methods": method_labels(),
        "failing": failing,
        "covered": study.facts["birthplace_subgroups"],
        "shapes": outlines(drawn.shapes, room) if drawn and drawn.is_matched else None,
    }
    text = json.dumps(payload, separators=(",", ":"), allow_nan=False)
    return {
        "name": study.name,
        "facts": study.facts,
        "findings": found,
        "statements": finding.statements(found),
        "has": set(data),
        "tables": tables.tables(study, room),
        "totals": totals,
        "printed": tables.counts(study, "replication"),
        "caveats": tables.counts(study, "(from replication where status = 'match')", "caveat"),
        "map": drawn,
        "shortened": shortened,
        "remarks": remarks,
        # In base64, no name can end the element that holds it.
        "payload": base64.b64encode(gzip.compress(text.encode(), 6, mtime=0)).decode(),
    }
