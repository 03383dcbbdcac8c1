"""The options of `intercensal import`, and its steps."""

import argparse
import codecs
import gc
import io
import re
import sys
from datetime import date
from pathlib import Path

from intercensal._contract import input_tables
from intercensal._errors import WrongCall
from intercensal._importer.labels.taught import Labels
from intercensal._importer.labels.values import read_value
from intercensal._importer.labels.words import TOTAL, fold, listed
from intercensal._importer.pipeline import import_records, import_table
from intercensal._importer.reading import Study
from intercensal._importer.request import Filter, Request
from intercensal._importer.write.seeds import read_study, save, write_csv
from intercensal._importer.write.summary import summarise

_STUDY = re.compile(r"[a-z][a-z0-9]*(?:_[a-z0-9]+)*")
_CONSTANTS = ("year", "area", "sex", "subgroup")
_MEASURES = ("births", "deaths", "mx", "qx", "lx", "net_migration")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument

    def repeatable(flag: str, metavar: str, text: str) -> None:
        add(flag, metavar=metavar, action="append", default=[], help=f"{text}; may be repeated")

    add("file", metavar="FILE", type=Path, help="a table or person records, in any usual format")
    add("--study", metavar="NAME", required=True, help="lower-case letters, digits and underscores")
    add(
        "--table",
        default="population",
        choices=input_tables(),
        metavar="TABLE",
        help=f"one of {', '.join(input_tables())}; population by default",
    )
    repeatable("--sheet", "NAME", "a sheet, a file in an archive, or the code of an NHGIS table")
    for name in _CONSTANTS:
        add(f"--{name}", help=f"the {name} of the whole file, or the one to keep of several")
    repeatable("--set", "COLUMN=VALUE", "one value for any other column of the table")
    repeatable("--column", "DIMENSION=HEADER", "which column is the area, age, persons, ...")
    repeatable("--label", "TEXT=VALUE", "what a header or a cell means, as in K=female or X=skip")
    repeatable("--where", "HEADER=REGEX", "keep only what matches")
    add("--parents", action="store_true", help="keep regions as totals of the areas listed in them")
    add("--partial", action="store_true", help="the file lacks some of what its totals cover")
    add("--microdata", action="store_true", help="the file has a row per person")
    add("--weight", metavar="HEADER", help="with --microdata, the column of weights")
    add("--unit", metavar="N", type=int, help="the persons that a count of 1 stands for")
    add("--decimal", choices=("point", "comma"), help="the decimal mark, where it doesn't show")
    add("--encoding", metavar="NAME", help="the encoding, where the one detected is wrong")
    add("--date", metavar="YYYY-MM-DD", type=date.fromisoformat, help="census day")
    add("--measure", choices=_MEASURES, help="what the figures of a period are, if it doesn't show")
    add("--year-ends", metavar="MM-DD", type=month_and_day, help="the last day of the file's years")
    add("--dry-run", action="store_true", help="print the rows as CSV, and write nothing")


def month_and_day(text: str) -> tuple[int, int]:
    day = date.fromisoformat(f"2001-{text}")
    return day.month, day.day


def _pairs(option: str, given: list[str], at_last: bool = False) -> list[tuple[str, str]]:
    pairs = []
    for text in given:
        key, sign, value = text.rpartition("=") if at_last else text.partition("=")
        if not sign or not value.strip():
            raise WrongCall(f"{option} takes two parts joined by =, and '{text}' isn't that.")
        pairs.append((key.strip(), value if option == "--where" else value.strip()))
    return pairs


def _filter(header: str, pattern: str) -> Filter:
    try:
        return Filter(header, re.compile(pattern))
    except (re.error, OverflowError) as error:
        raise WrongCall(f"--where {header}={pattern} is no regular expression: {error}.") from None


def _column(name: str, request: Request) -> str:
    if fold(name) in ("count", "value", "persons") and fold(name) not in request.contract:
        name = request.measure or name
    if fold(name) not in request.contract:
        has = listed(request.contract, 20)
        raise WrongCall(f"the table '{request.table}' has no column '{name}'. It has {has}.")
    return fold(name)


def _constant(name: str, text: str, request: Request) -> str:
    type_ = request.contract[name].type
    value = (
        text.strip()
        if type_ == "text" or name in request.figures
        else read_value(text.strip(), name, type_)
    )
    if not value or name == request.measure:
        raise WrongCall(f"'{text}' can't be the {name} of the whole file.")
    if value == TOTAL and name == "area" and fold(text) != TOTAL:
        return text.strip()  # a name that only sounds like a total
    return "male" if name == "sex" and value in ("m", "h") else value


def _check_call(args: argparse.Namespace) -> None:
    if not _STUDY.fullmatch(args.study) or len(args.study) > 60:
        raise WrongCall(
            f"'{args.study}' can't name a study. Use up to 60 lower-case letters, digits and "
            "single underscores, starting with a letter, as in kent_1851."
        )
    if not args.file.is_file():
        raise WrongCall(f"there is no file {args.file}.")
    if args.date and args.table not in ("population", "birthplaces"):
        raise WrongCall("--date is the day of a census, and goes with its counts.")
    if args.weight and not args.microdata:
        raise WrongCall("--weight goes with --microdata.")
    if args.unit is not None and (args.microdata or not 0 < args.unit <= 10**6):
        raise WrongCall("--unit is for tables of counts, and runs from 1 to 1000000.")


def _encoding(name: str | None) -> str | None:
    try:
        "".encode(name or "ascii")  # refuses a codec that isn't for text
        return codecs.lookup(name).name if name else None
    except (LookupError, ValueError):
        raise WrongCall(f"'{name}' is no known encoding. One is cp1252.") from None


def _request(args: argparse.Namespace) -> Request:
    _check_call(args)
    request = Request(
        path=args.file,
        study=args.study,
        table=args.table,
        sheets=args.sheet,
        labels=Labels(_pairs("--label", args.label, at_last=True)),
        filters=[_filter(*pair) for pair in _pairs("--where", args.where)],
        weight=args.weight,
        decimal={"point": ".", "comma": ","}.get(args.decimal),
        encoding=_encoding(args.encoding),
        unit=args.unit,
        parents=args.parents,
        partial=args.partial,
        whole_measure=args.measure or "",
        year_ends=args.year_ends,
        census_day=args.date,
    )
    request.columns = [(_column(k, request), v) for k, v in _pairs("--column", args.column)]
    given = [(name, getattr(args, name)) for name in _CONSTANTS if getattr(args, name) is not None]
    for name, text in given + _pairs("--set", args.set):
        if (request.table, name) in (("vital", "year"), ("external_migrants", "area")):
            request.constants[name] = text.strip()  # not a column, but the part of a file to read
            continue
        request.constants[_column(name, request)] = _constant(_column(name, request), text, request)
    return request


def run(args: argparse.Namespace) -> int:
    # Millions of rows are made and none is in a cycle: looking for cycles doubles the time.
    gc.disable()
    try:
        return _import(args)
    finally:
        gc.enable()


def _import(args: argparse.Namespace) -> int:
    request = _request(args)
    study = read_study(request) if request.measure else Study()
    try:
        seed, verdict = (import_records if args.microdata else import_table)(study, request)
    except MemoryError:
        raise request.fault(
            "doesn't fit in memory. Split it; or, if it has a row per person, give --microdata."
        ) from None
    lines = summarise(seed, verdict, request)
    if unused := request.labels.unused():
        request.note(f"Found nothing for --label {listed(unused)}.")
    if args.dry_run:
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(encoding="utf-8", errors="replace")
        write_csv(seed, sys.stdout)
        print(*lines, *request.notes, "Dry run: nothing was written.", sep="\n", file=sys.stderr)
        return 0
    done = save(seed, study, request)
    if not Path("dbt_project.yml").exists():
        request.note("This folder is no project yet: `intercensal init .` makes it one.")
    print(*lines, *request.notes, done, sep="\n")
    return 0
