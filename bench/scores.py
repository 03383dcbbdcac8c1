"""Sets the marts of the studies in real_studies.py against what really happened."""

import pandas as pd
from places import Place
from real_studies import INPUTS

SMALL_AREA = 3000


def _beside(truth: pd.DataFrame, estimates: pd.DataFrame, key: list[str]) -> pd.DataFrame:
    """The truth and the sum of its estimates. One that is missing counts as an estimate of 0."""
    true = truth.groupby(key).net_migration.sum()
    found = estimates.groupby(key).net_migration.sum().reindex(true.index, fill_value=0)
    return pd.DataFrame({"true": true, "found": found})


def cohort_error(place: Place, estimates: pd.DataFrame) -> float:
    """The sum of absolute errors over areas and cohorts, in per cent of absolute net migration."""
    pairs = _beside(place.cohorts, estimates, ["area", "age_from"])
    return float(100 * (pairs.found - pairs.true).abs().sum() / pairs.true.abs().sum())


def wrong_signs(place: Place, estimates: pd.DataFrame) -> int:
    pairs = _beside(place.totals, estimates, ["area"])
    return int((pairs.found * pairs.true < 0).sum())


def held(truth: pd.DataFrame, estimates: pd.DataFrame) -> tuple[float, float]:
    """The per cent of true figures within their interval, and mean half-width over mean error."""
    key = [column for column in truth if column != "net_migration"]
    pairs = truth.rename(columns={"net_migration": "true"}).merge(estimates, on=key, how="left")
    half_width = (pairs.net_high - pairs.net_low).mean() / 2
    error = (pairs.net_migration - pairs.true).abs().mean()
    share = 100 * pairs.true.between(pairs.net_low, pairs.net_high).mean()
    # An estimate that is the truth by construction has no error to measure the width by.
    return share, half_width / error if error > 1e-6 else float("nan")


def errors(places: dict[str, Place], cohorts: pd.DataFrame) -> pd.DataFrame:
    rows = {}
    for inputs, label in INPUTS.items():
        greenland, us = (cohorts[cohorts.study == f"{name}_{inputs}"] for name in places)
        for method in sorted(set(greenland.method)):
            counties = us[us.method == method]
            rows[label, method] = {
                "Greenland": cohort_error(
                    places["greenland"], greenland[greenland.method == method]
                ),
                "Colorado": cohort_error(places["us"], counties),
                "US wrong signs": wrong_signs(places["us"], counties),
            }
    return pd.DataFrame.from_dict(rows, orient="index")


def coverage(places: dict[str, Place], cohorts: pd.DataFrame, totals: pd.DataFrame) -> pd.DataFrame:
    calibrated = cohorts[cohorts.method == "calibrated_ratio"]
    small = totals[totals.net_migration / totals.rate_of_mean < SMALL_AREA].area
    in_small = places["us"].totals[places["us"].totals.area.isin(small)]
    rows = {
        label: [
            *held(
                places["greenland"].cohorts, calibrated[calibrated.study == f"greenland_{inputs}"]
            ),
            *held(places["us"].totals, totals[totals.study == f"us_{inputs}"]),
            held(in_small, totals[totals.study == f"us_{inputs}"])[0],
        ]
        for inputs, label in INPUTS.items()
    }
    columns = ["Greenland's cohorts", "half-width", "US county totals", "half-width", "small"]
    return pd.DataFrame.from_dict(rows, orient="index", columns=columns)
