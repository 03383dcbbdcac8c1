"""`intercensal build`: register the studies, update a copy of the warehouse, and swap it in."""

import argparse
from dataclasses import dataclass
from pathlib import Path

import duckdb
from filelock import FileLock, Timeout

from intercensal._build import summary
from intercensal._build.run_dbt import Request, Result
from intercensal._build.update import TOTALS_TEST, Update
from intercensal._build.working_copy import WorkingCopy
from intercensal._errors import DataFault, Fault, WrongCall
from intercensal._project.folder import (
    SCRATCH,
    WAREHOUSE,
    WORKING_COPY_VARIABLE,
    install_package,
    is_checkout,
)
from intercensal._project.registration import Problem, refusal, register, survey

KEEP_GOING = "`intercensal build --keep-going` builds the other studies meanwhile."


class InputProblems(Exception):
    def __init__(self, problems: list[Problem]) -> None:
        self.problems = problems


@dataclass
class Built:
    lines: list[str]
    failures: list[Result]
    has_writer: bool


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
    parser.add_argument(
        "--keep-going",
        action="store_true",
        help="leave out the studies whose inputs have problems, and build the others",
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
        var = "shipped_studies" if checkout else "studies"
        studies, unreadable = survey(project)
        if unreadable and not args.keep_going:
            raise DataFault("\n".join([refusal(unreadable), *_advice(studies, unreadable)]))
        register(project, studies, var)
        if not checkout:
            install_package(project)
        built, problems = _build_sound_studies(project, args, var, studies, unreadable)
    finally:
        lock.release()
    _tell(project, args, built, problems)
    return 1 if built.failures or problems else 0


def _check_profile(project: Path) -> None:
    profile = project / "profiles.yml"
    if not profile.is_file() or WORKING_COPY_VARIABLE.encode() not in profile.read_bytes():
        raise WrongCall(
            "profiles.yml must let the build work on a copy. Give it this path, or run plain "
            f"`dbt build`:\n  path: \"{{{{ env_var('{WORKING_COPY_VARIABLE}', '{WAREHOUSE}') }}}}\""
        )


def _build_sound_studies(
    project: Path,
    args: argparse.Namespace,
    var: str,
    studies: dict[str, list[str]],
    problems: list[Problem],
) -> tuple[Built, list[Problem]]:
    """Under --keep-going, each round leaves out the studies in which the last found problems."""
    (project / summary.PROBLEMS_FILE).unlink(missing_ok=True)
    exists = (project / WAREHOUSE).exists()
    kept = f"{WAREHOUSE} is as it was." if exists else "No warehouse was written."
    variables: dict[str, object] = {"tables": True} if args.tables else {}
    if args.data_docs:
        variables["data_docs"] = str(args.data_docs.resolve())
    while not problems or (args.keep_going and _sound(studies, problems)):
        hidden = sorted({problem.source for problem in problems})
        if hidden:
            variables[var] = _sound(studies, problems)
        try:
            return _build(project, Request(variables, hidden)), problems
        except InputProblems as found:
            problems = problems + found.problems
            if {problem.source for problem in problems} == set(hidden):
                break
        except (Fault, OSError, duckdb.Error) as error:
            raise Fault(f"{error}\n{kept}") from error
    advice = [] if args.keep_going else _advice(studies, problems)
    raise DataFault("\n".join([*summary.problem_lines(problems, project), kept, *advice]))


def _sound(studies: dict[str, list[str]], problems: list[Problem]) -> dict[str, list[str]]:
    sources = {problem.source for problem in problems}
    return {study: tables for study, tables in studies.items() if f"seeds/{study}" not in sources}


def _advice(studies: dict[str, list[str]], problems: list[Problem]) -> list[str]:
    return [KEEP_GOING] if _sound(studies, problems) else []


def _build(project: Path, request: Request) -> Built:
    copy = WorkingCopy(project)
    problems = []
    try:
        for _ in range(2):
            copy.prepare()
            update = Update(project, request)
            failures = update.run(copy)
            with copy.connect() as connection:
                connection.execute("checkpoint")
                if problems := summary.problems(connection):
                    raise InputProblems(problems)
                if not all(_leaves_warehouse_whole(failure) for failure in failures):
                    raise Fault("\n".join(["dbt could not finish.", *_explain(failures)]))
                lines = summary.results(connection)
            if not copy.is_outdated():
                has_writer = copy.publish()
                update.note_published(copy.warehouse)
                return Built(lines, failures, has_writer)
            print(f"Another program wrote to {WAREHOUSE} during the build.", flush=True)
        raise Fault("build again when it has finished, so that its changes are kept.")
    finally:
        # With problems in the inputs the copy stays, so that they can be queried.
        if not problems:
            copy.discard()


def _leaves_warehouse_whole(failure: Result) -> bool:
    """Totals that don't add up, and the user's own tests, fail the build and spoil no estimate."""
    kind, package, *_ = failure.unique_id.split(".")
    is_expected = failure.unique_id == TOTALS_TEST or package != "intercensal"
    return kind == "test" and (
        failure.status == "skipped" or (failure.status == "fail" and is_expected)
    )


def _explain(failures: list[Result]) -> list[str]:
    causes = [f"  {f.name}: {f.message}" for f in failures if f.status != "skipped"]
    return [*causes[:5], "dbt's log is logs/dbt.log."] if causes else []


def _tell(project: Path, args: argparse.Namespace, built: Built, problems: list[Problem]) -> None:
    if built.lines:
        print(f"Built {WAREHOUSE}:", *built.lines, sep="\n")
    else:
        print(f"Built an empty {WAREHOUSE}. Add a study: intercensal import FILE --study NAME")
    if args.data_docs and (page := args.data_docs.resolve() / "index.html").exists():
        print(f"Data Docs: {page}")
    for line in _explain([f for f in built.failures if f.unique_id != TOTALS_TEST]):
        print(line)
    if problems:
        print(*summary.problem_lines(problems, project), summary.left_out(problems), sep="\n")
    if built.has_writer:
        print(
            "A program has an earlier warehouse open for writing. Reconnect it now: it won't see "
            "this build, and what it saves before then is lost."
        )
    if built.lines and not built.failures and not problems:
        print("Query the marts, or run `intercensal report`.")
