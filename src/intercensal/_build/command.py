"""`intercensal build`: register the studies, run dbt on a copy of the warehouse, swap it in."""

import argparse
from pathlib import Path

import duckdb
from filelock import FileLock, Timeout

from intercensal._build import summary
from intercensal._build.run_dbt import Failure, dbt_build
from intercensal._build.working_copy import WorkingCopy
from intercensal._errors import DataFault, Fault, WrongCall
from intercensal._project.folder import (
    SCRATCH,
    WAREHOUSE,
    WORKING_COPY_VARIABLE,
    install_package,
    is_checkout,
)
from intercensal._project.registration import find_studies, register

TOTALS_TEST = "totals_add_up"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--tables",
        action="store_true",
        help="store the estimates as tables, not views: a longer build, quick queries",
    )
    parser.add_argument(
        "--data-docs",
        nargs="?",
        const=Path("data_docs"),
        type=Path,
        metavar="DIR",
        help="also write the audit as Great Expectations Data Docs (default: data_docs)",
    )


def run(args: argparse.Namespace) -> int:
    project = Path.cwd()
    checkout = is_checkout(project)
    _check_profile(project)
    (project / SCRATCH).mkdir(exist_ok=True)
    lock = FileLock(project / SCRATCH / "build.lock")
    try:
        lock.acquire(blocking=False)
    except Timeout:
        raise WrongCall("another build is running in this project. Let it finish.") from None
    try:
        register(project, find_studies(project), "shipped_studies" if checkout else "studies")
        if not checkout:
            install_package(project)
        return _build(project, _variables(args))
    finally:
        lock.release()


def _check_profile(project: Path) -> None:
    profile = project / "profiles.yml"
    if not profile.is_file() or WORKING_COPY_VARIABLE.encode() not in profile.read_bytes():
        raise WrongCall(
            "profiles.yml must let the build work on a copy. Give it this path, or run plain "
            f"`dbt build`:\n  path: \"{{{{ env_var('{WORKING_COPY_VARIABLE}', '{WAREHOUSE}') }}}}\""
        )


def _variables(args: argparse.Namespace) -> dict[str, object]:
    variables: dict[str, object] = {"tables": True} if args.tables else {}
    if args.data_docs:
        variables["data_docs"] = str(args.data_docs.resolve())
    return variables


def _build(project: Path, variables: dict[str, object]) -> int:
    copy = WorkingCopy(project)
    kept = f"{WAREHOUSE} is as it was." if copy.warehouse.exists() else "No warehouse was written."
    problems: list[str] = []
    try:
        for _ in range(2):
            copy.prepare()
            failures = dbt_build(project, copy.path, variables)
            with copy.connect() as connection:
                connection.execute("checkpoint")
                if problems := summary.input_problems(connection, project):
                    raise DataFault("\n".join(problems))
                if not all(_leaves_warehouse_whole(failure) for failure in failures):
                    raise Fault("\n".join(["dbt could not finish.", *_explain(failures)]))
                studies, totals = summary.studies(connection), summary.totals(connection)
            if not copy.is_outdated():
                break
            print(f"Another program wrote to {WAREHOUSE} during the build.", flush=True)
        else:
            raise Fault("build again when it has finished, so that its changes are kept.")
        has_writer = copy.publish()
    except (Fault, OSError, duckdb.Error) as error:
        raise Fault(f"{error}\n{kept}") from error
    finally:
        # With problems in the inputs the copy stays, so that they can be queried.
        if not problems:
            copy.discard()

    if studies:
        print(f"Built {WAREHOUSE}:", *studies, *totals, sep="\n")
    else:
        print(f"Built an empty {WAREHOUSE}. Add a study: intercensal import FILE --study NAME")
    if "data_docs" in variables and (page := Path(f"{variables['data_docs']}/index.html")).exists():
        print(f"Data Docs: {page}")
    for line in _explain([failure for failure in failures if failure.name != TOTALS_TEST]):
        print(line)
    if has_writer:
        print(
            "A program has the previous warehouse open for writing. Reconnect it now: it won't see "
            "this build, and what it saves before then is lost."
        )
    if studies and not failures:
        print("Query net_migration, or run `intercensal report`.")
    return 1 if failures else 0


def _leaves_warehouse_whole(failure: Failure) -> bool:
    """Totals that don't add up, and the user's own tests, fail the build and spoil no estimate."""
    if failure.kind == "test" and failure.status == "skipped":
        return True
    is_users = failure.package != "intercensal"
    is_expected = failure.name == TOTALS_TEST or is_users
    return failure.kind == "test" and failure.status == "fail" and is_expected


def _explain(failures: list[Failure]) -> list[str]:
    causes = [f"  {f.name}: {f.message}" for f in failures if f.status != "skipped"]
    return [*causes[:5], "dbt's log is logs/dbt.log."] if causes else []
