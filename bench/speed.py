"""The speed of builds and queries, each as a ratio to a plain way of doing the same, in one run.

Name benchmarks to run only those, as in `python bench/speed.py edits tracts`.
"""

import shutil
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

import duckdb
from measure import INTERCENSAL, Cost, new_project, run, seed_path
from workloads import BIRTHPLACES, BY_HAND, CALIBRATED, CENSUSES, parishes

TRACTS = 85_000
COUNTIES = 3_143
# The fixed cost can vary by more than the work that is measured beyond it.
ROUNDS = 7
# A matrix of 95 areas has a tenth of the cells of one of 300.
MATRICES = (3, 95, 300)
DBT_BUILD = [str(Path(sys.executable).with_name("dbt")), "build"]
CHECKSUM = "select sum(abs(net_migration)) from net_migration where age_from >= 10"


def build(project: Path, areas: int, *options: str, **tables: str) -> Cost:
    new_project(project)
    for table, text in tables.items():
        seed_path(project, "made_up", table).write_text(text)
    duckdb.execute(CENSUSES.format(areas=areas, path=seed_path(project, "made_up", "population")))
    return run([*INTERCENSAL, "build", *options], project)


def timed(database: Path, sql: str) -> float:
    started = time.perf_counter()
    with duckdb.connect(database) as connection:
        connection.execute(sql).fetchall()
    return time.perf_counter() - started


def checksum(database: Path) -> float:
    with duckdb.connect(database) as connection:
        return float(connection.execute(CHECKSUM).fetchall()[0][0])


def tracts(folder: Path) -> None:
    """The least times of all rounds, as other work only ever adds to them, and each round's own."""
    costs: dict[int, list[Cost]] = {10: [], TRACTS // 10: [], TRACTS: []}
    by_hand = []
    project = folder / "project"
    for _ in range(ROUNDS):
        for areas, rounds in costs.items():
            shutil.rmtree(project, ignore_errors=True)
            rounds.append(build(project, areas, "--tables"))
        plain = project / "by_hand.duckdb"
        by_hand.append(
            timed(plain, BY_HAND.format(path=seed_path(project, "made_up", "population")))
        )
        ours, theirs = checksum(project / "intercensal.duckdb"), checksum(plain)
        if abs(ours / theirs - 1) > 1e-9:
            raise SystemExit(f"The estimates differ: {ours} against {theirs}.")
    fixed, tenth, whole = (min(cost.seconds for cost in rounds) for rounds in costs.values())
    print(
        f"{TRACTS:,} areas: {(whole - fixed) / min(by_hand):.1f} times one hand-written statement "
        f"({whole:.1f} s less {fixed:.1f} s, against {min(by_hand):.1f} s); "
        f"peak {max(cost.gib for cost in costs[TRACTS]):.1f} GiB"
    )
    each = sorted(
        (large.seconds - small.seconds) / plainly
        for small, large, plainly in zip(costs[10], costs[TRACTS], by_hand, strict=True)
    )
    print(f"Round by round: a median of {median(each):.1f}, from {each[0]:.1f} to {each[-1]:.1f}")
    # A tenth of the work is less than the fixed cost varies by, so that can't be taken off.
    print(f"Against a tenth of the areas: {whole / tenth:.1f} times ({tenth:.1f} s)")


def calibrated(folder: Path) -> None:
    plain, ours = [], []
    for turn in range(2):
        plain.append(build(folder / f"plain_{turn}", TRACTS, "--tables"))
        ours.append(build(folder / f"calibrated_{turn}", TRACTS, "--tables", **CALIBRATED))
    with duckdb.connect(folder / "calibrated_0" / "intercensal.duckdb") as connection:
        methods = connection.sql("select distinct method from net_migration").fetchall()
    if methods != [("calibrated_ratio",)]:
        raise SystemExit(f"The study was estimated by {methods}.")
    slow, quick = (min(cost.seconds for cost in rounds) for rounds in (ours, plain))
    print(
        f"calibrated_ratio on {TRACTS:,} areas: {slow / quick:.2f} times census_ratio "
        f"({slow:.1f} s against {quick:.1f} s); peak {max(cost.gib for cost in ours):.1f} GiB"
    )


def birthplaces(folder: Path) -> None:
    costs = []
    for areas in MATRICES:
        project = new_project(folder / str(areas))
        path = seed_path(project, "made_up", "birthplaces")
        duckdb.execute(BIRTHPLACES.format(areas=areas, path=path))
        costs.append(run([*INTERCENSAL, "build", "--tables"], project))
        if not checksum(project / "intercensal.duckdb"):
            raise SystemExit("The matrix gave no estimates.")
    fixed, tenth, whole = costs
    for what, unit in (("seconds", "s"), ("cpu", "s of CPU"), ("gib", "GiB")):
        least, some, most = (getattr(cost, what) for cost in (fixed, tenth, whole))
        print(
            f"Birthplaces by age, {MATRICES[-1]} areas against a tenth of the cells: "
            f"{most / some:.1f} times ({most:.1f} against {some:.1f} {unit}), and "
            f"{(most - least) / (some - least):.1f} times beyond the fixed {least:.1f}"
        )


def one_model(folder: Path) -> Path:
    """The least that dbt can do, already built once."""
    tiny = folder / "one_model"
    (tiny / "models").mkdir(parents=True)
    (tiny / "models" / "one.sql").write_text("select 1 as one")
    (tiny / "dbt_project.yml").write_text(
        "name: one\nprofile: one\nflags: {send_anonymous_usage_stats: false}"
    )
    (tiny / "profiles.yml").write_text(
        "one: {target: a, outputs: {a: {type: duckdb, path: one.duckdb}}}"
    )
    run(DBT_BUILD, tiny)
    return tiny


def edits(folder: Path) -> None:
    tiny = one_model(folder)
    for with_totals in (False, True):
        project = new_project(folder / f"totals_{with_totals}")
        ours, theirs = [], []
        for slip in range(4):
            seed_path(project, "parishes", "population").write_text(parishes(slip, with_totals))
            ours.append(run([*INTERCENSAL, "build"], project).seconds)
            theirs.append(run(DBT_BUILD, tiny).seconds)
        first, again, one = ours[0], min(ours[1:]), min(theirs)
        print(
            f"One of 64 cells edited, {'with' if with_totals else 'without'} printed totals: "
            f"{again / one:.1f} times a one-model project ({again:.1f} s against {one:.1f} s); "
            f"the first build {first / one:.1f} times ({first:.1f} s)"
        )


def shipped(folder: Path) -> None:
    one = run(DBT_BUILD, one_model(folder))
    ours = run([*INTERCENSAL, "build"], new_project(folder / "shipped", "--examples"))
    print(
        f"Shipped studies, first build: {ours.seconds / one.seconds:.1f} times a one-model "
        f"project ({ours.seconds:.1f} s against {one.seconds:.1f} s); peak {ours.gib:.1f} GiB"
    )


def counties(folder: Path) -> None:
    build(folder / "counties", COUNTIES)
    database = folder / "counties" / "intercensal.duckdb"
    one = timed(database, "select * from net_migration where area = '01001020100'")
    everywhere = timed(database, "select sum(net_migration) from net_migration")
    print(f"{COUNTIES:,} areas as views: one area {one:.2f} s, a sum over all {everywhere:.2f} s")


def main() -> None:
    for benchmark in (edits, tracts, calibrated, birthplaces, shipped, counties):
        if benchmark.__name__ in sys.argv or len(sys.argv) == 1:
            with tempfile.TemporaryDirectory() as folder:
                benchmark(Path(folder))


if __name__ == "__main__":
    main()
