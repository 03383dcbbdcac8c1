"""Studies for the intervals, areas' totals and long intervals."""

from pathlib import Path

from harness import shared_data
from tables import TWO_AREAS, settings

TWENTY_YEARS = Path(__file__).with_name("studies") / "twenty_years"
NOBODY_CROSSED = (
    "start_year,end_year,direction,basis,age_at,age,persons\n1900,1910,in,gross,move,unknown,0\n"
)

STUDIES = {
    "interval_average": {"population": TWO_AREAS},
    "interval_forward": {
        "population": TWO_AREAS,
        "settings": settings(estimator="forward"),
        "external_migrants": NOBODY_CROSSED,
    },
    "interval_twenty_years": {
        table: TWENTY_YEARS / f"twenty_years__{table}.csv" for table in ("population", "settings")
    },
    "interval_nomove_11": {
        "population": lambda: shared_data() / "cases/studies/nomove_11/nomove_11__population.csv"
    },
}
