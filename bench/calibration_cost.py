"""What calibrated_ratio costs beside census_ratio, at 6.1 million cells."""

import sys
import tempfile
from pathlib import Path

import duckdb
import numpy as np
import pandas as pd
from measure import INTERCENSAL, Cost, new_project, run, seed_path
from real_studies import CALIBRATED, national_total, write_study
from speed import CENSUSES, TRACTS


def made_up_rates() -> pd.DataFrame:
    firsts = np.arange(0, 101, 5)
    ages = [*(f"{first}-{first + 4}" for first in firsts[:-1]), "100+"]
    figures = {"age": ages, "deaths_per_1000": (0.5 + 0.04 * np.exp(0.092 * firsts)).round(3)}
    period = {"start_year": 2000, "end_year": 2010}
    return pd.concat(pd.DataFrame(period | {"sex": sex} | figures) for sex in ("female", "male"))


def build(project: Path, areas: int, tables: dict[str, pd.DataFrame]) -> Cost:
    new_project(project)
    duckdb.execute(CENSUSES.format(areas=areas, path=seed_path(project, "made_up", "population")))
    write_study(project, "made_up", tables)
    return run([*INTERCENSAL, "build", "--tables"], project)


def main() -> None:
    areas = int(sys.argv[1]) if sys.argv[1:] else TRACTS
    calibration = {
        "settings": CALIBRATED,
        "vital": made_up_rates(),
        "external_migrants": national_total(2000, 2010, 100 * areas),
    }
    with tempfile.TemporaryDirectory() as folder:
        plain = build(Path(folder) / "plain", areas, {})
        calibrated = build(Path(folder) / "calibrated", areas, calibration)
    print(
        f"{areas:,} areas with national rates and a total: {calibrated.cpu / plain.cpu:.2f} times "
        f"census_ratio in CPU time ({calibrated.cpu:.0f} s against {plain.cpu:.0f} s), "
        f"{calibrated.seconds / plain.seconds:.2f} times by the clock; "
        f"peak {calibrated.gib:.1f} GiB against {plain.gib:.1f}"
    )


if __name__ == "__main__":
    main()
