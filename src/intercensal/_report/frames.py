"""The figures that a study's charts draw, as columns."""

from typing import Any

import numpy as np
import pandas as pd

from intercensal._report.study import Study

# Beyond these a browser grows slow, or a matrix illegible.
MOST_COHORTS = 500_000
MOST_LISTED_AREAS = 6_000
MATRIX_ROWS, MATRIX_COLUMNS = 70, 45

DETAILED = "(select area from report_areas where study = $study and rank <= $detailed)"


def _matrix(table: str, source: str, size: str, columns: str, when: str = "period") -> str:
    """The largest sources and areas of a table of streams."""
    return f"""
        with cells as (from {table} where study = $study),
        sources as (
            select {source} from cells group by 1 order by sum({size}) desc, 1 limit {MATRIX_ROWS}
        ),
        areas as (
            select area from cells group by 1 order by sum({size}) desc, 1 limit {MATRIX_COLUMNS}
        )
        select
            {when}, cells.{source} as source, area, subgroup, {columns},
            (select count(distinct {source}) from cells) as sources,
            (select count(distinct area) from cells) as areas
        from cells semi join sources using ({source}) semi join areas using (area)
        group by {when}, source, area, subgroup
    """


QUERIES = {
    "areas": """
        select area, label, rank, rank <= $detailed as is_detailed
        from report_areas where study = $study
    """,
    "totals": """
        select
            period, area, subgroup, round(net, 2) as net, round(mean_population, 1) as mean,
            missing, round(missing_people) as people
        from report_totals where study = $study
    """,
    "intervals": """
        select
            period, area, round(low, 1) as low, round(high, 1) as high,
            given.low > 0 or given.high < 0 as is_sure
        from report_intervals as given where study = $study
    """,
    "cohorts": f"""
        select
            period, area, subgroup, sex, age_from, age, age_to, round(net_migration, 2) as net,
            round(mean_population, 1) as mean, round(population_end) as people,
            round(net_at_higher_ratio - net_migration, 2) as below,
            round(net_at_lower_ratio - net_migration, 2) as above, ratio_step,
            round(net_low, 1) as low, round(net_high, 1) as high
        from report_cohorts where study = $study and is_chosen and area in {DETAILED}
        qualify count(net_migration) over () > 0
    """,
    "methods": f"""
        select
            period, area, subgroup, method, age_from, age,
            case when count(net_migration) = count(*) then round(sum(net_migration), 2) end as net,
            round(sum(mean_population), 1) as mean
        from report_cohorts
        where study = $study and area in {DETAILED}
            and exists (from report_cohorts where study = $study and not is_chosen)
        group by period, area, subgroup, method, age_from, age
    """,
    "ratios": f"""
        select
            period, method, birthplace, area, subgroup, sex, age_from, age,
            round(survival_ratio, 5) as ratio
        from report_ratios where study = $study and (area = 'all' or area in {DETAILED})
        qualify count(survival_ratio) over () > 0
    """,
    "streams": _matrix(
        "report_streams",
        "birthplace",
        "abs(net)",
        """
        round(sum(net), 1) as net, sum(missing) as missing, bool_or(is_in_born) as is_in_born,
        bool_or(is_foreign_born) as is_foreign, max(method) as method
        """,
    ),
    "moves": _matrix("report_moves", "origin", "migrants", "sum(migrants) as net, 0 as missing"),
    "natives": f"""
        select
            period, area, subgroup, age_from, age, round(in_born, 2) as in_born,
            round(out_born, 2) as out_born, missing
        from report_natives where study = $study and area in {DETAILED}
    """,
    "lifetime": """
        select
            census, area, subgroup, round(sum(in_migrants), 1) as arrived,
            round(sum(out_migrants), 1) as departed,
            2 * count(*) - count(in_migrants) - count(out_migrants) as missing
        from report_lifetime where study = $study group by all
    """,
    "lifetimeStreams": _matrix(
        "report_lifetime_streams",
        "birthplace",
        "migrants",
        "round(sum(migrants), 1) as net, count(*) - count(migrants) as missing",
        when="census",
    ),
    "stocks": """
        select
            period, area, subgroup, round(sum(net_in_born), 1) as in_born,
            round(sum(net_out_born), 1) as out_born, count(*) - count(net_migration) as missing
        from report_stocks where study = $study group by period, area, subgroup
        qualify count(sum(net_migration)) over (partition by period) > 0
    """,
    "ages": """
        select
            year::varchar as census, sex, age_from, age, age_to, round(counted, 1) as counted,
            round(smoothed, 1) as smoothed
        from age_profiles where study = $study
        qualify count(distinct age_to) over (partition by year) > 1
    """,
    "printed": """
        select
            line, printed_in, measure, published, computed, status,
            concat_ws(
                ', ', start_year || '–' || end_year, method, variant, nullif(area, 'all'),
                'born in ' || nullif(birthplace, 'all'), 'from ' || nullif(origin, 'all'),
                nullif(subgroup, 'all'), nullif(sex, 'all'), 'age ' || nullif(age, 'all')
            ) as figure
        from replication where study = $study and computed is not null
    """,
}


def detailed_areas(study: Study, room: float) -> int:
    """How many areas, of those with most migration, can be shown by age."""
    (row,) = study.rows("""
        select
            (select count(*) from report_cohorts where study = $study)
            + (select count(*) from report_ratios where study = $study) as cohorts
    """)
    areas = len(study.areas)
    fitting = int(areas * MOST_COHORTS * room / max(row["cohorts"], 1))
    return min(areas, MOST_LISTED_AREAS, max(fitting, 1))


def frames(study: Study, detailed: int) -> dict[str, dict[str, Any]]:
    """Each query that has rows."""
    found = {}
    for name, sql in QUERIES.items():
        parameters = {"study": study.name} | ({"detailed": detailed} if "$detailed" in sql else {})
        table = study.connection.execute(f"from ({sql}) order by all", parameters).df()
        if len(table):
            found[name] = {column: _column(table[column]) for column in table}
    return found


def _column(values: pd.Series) -> dict[str, list]:
    """Numbers as they are. Text is listed once, and each row holds its place in the list."""
    if not pd.api.types.is_numeric_dtype(values):
        places, labels = pd.factorize(values, use_na_sentinel=False)
        return {"values": places.tolist(), "labels": [None if pd.isna(x) else x for x in labels]}
    numbers = values.to_numpy(dtype=float, na_value=np.nan)
    return {
        "values": np.where(np.isfinite(numbers), numbers.astype(object), np.array(None)).tolist()
    }
