"""The options of `intercensal import`, and its steps."""

import argparse
import codecs
import gc
import io
import re
import sys
from pathlib import Path

from intercensal._contract import input_tables
from intercensal._errors import WrongCall
from intercensal._importer.labels.taught import Labels
from intercensal._importer.labels.values import read_value
from intercensal._importer.labels.words import TOTAL, fold, listed
from intercensal._importer.request import Filter, Request, Seed
from intercensal._importer.write.seeds import explained_areas, save, write_csv
from intercensal._importer.write.summary import summarise

_STUDY = re.compile(r"[a-z][a-z0-9]*(?:_[a-z0-9]+)*")
_CONSTANTS = ("year", "area", "sex", "subgroup")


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
    add("--microdata", action="store_true", help="the file has a row per person")
    add("--weight", metavar="HEADER", help="with --microdata, the column of weights")
    add("--unit", metavar="N", type=int, help="the persons that a count of 1 stands for")
    add("--decimal", choices=("point", "comma"), help="the decimal mark, where it doesn't show")
    add("--encoding", metavar="NAME", help="the encoding, where the one detected is wrong")
    add("--dry-run", action="store_true", help="print the rows as CSV, and write nothing")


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
    named_total = value == TOTAL and name == "area" and fold(text) != TOTAL
    return (
        text.strip()
        if named_total
        else {"m": "male", "h": "male"}.get(value, value)
        if name == "sex"
        else value
    )


def _request(args: argparse.Namespace) -> Request:
    if not _STUDY.fullmatch(args.study) or len(args.study) > 60:
        raise WrongCall(
            f"'{args.study}' can't name a study. Use up to 60 lower-case letters, digits and "
            "single underscores, starting with a letter, as in kent_1851."
        )
    if not args.file.is_file():
        raise WrongCall(f"there is no file {args.file}.")
    if args.weight and not args.microdata:
        raise WrongCall("--weight goes with --microdata.")
    if args.unit is not None and (args.microdata or not 0 < args.unit <= 10**6):
        raise WrongCall("--unit is for tables of counts, and runs from 1 to 1000000.")
    try:
        encoding = (
            args.encoding
            and "".encode(args.encoding) is not None
            and codecs.lookup(args.encoding).name
        )
    except (LookupError, ValueError):
        raise WrongCall(f"'{args.encoding}' is no known encoding. One is cp1252.") from None
    request = Request(
        path=args.file,
        study=args.study,
        table=args.table,
        sheets=args.sheet,
        labels=Labels(_pairs("--label", args.label, at_last=True)),
        filters=[_filter(*pair) for pair in _pairs("--where", args.where)],
        weight=args.weight,
        decimal={"point": ".", "comma": ","}.get(args.decimal),
        encoding=encoding or None,
        unit=args.unit,
        parents=args.parents,
    )
    request.columns = [(_column(k, request), v) for k, v in _pairs("--column", args.column)]
    given = [(name, getattr(args, name)) for name in _CONSTANTS if getattr(args, name) is not None]
    for name, text in given + _pairs("--set", args.set):
        request.constants[_column(name, request)] = _constant(_column(name, request), text, request)
    return request


def _read_table(explained: set[str], request: Request) -> Seed:
    from intercensal._importer.lists import find_list, read_list
    from intercensal._importer.pipeline import read_labelled
    from intercensal._importer.read.files import read_sheets
    from intercensal._importer.read.nhgis import label_extract
    from intercensal._importer.read.sheets import choose_sheets

    sheets = read_sheets(request)
    if len(sheets) == 1 and request.measure and (extract := label_extract(sheets[0], request)):
        return read_labelled([extract], explained, request)
    sheets = choose_sheets(sheets, request)
    census = request.measure == "persons" and request.requires("year")
    if not census and (found := find_list(sheets, request)):
        return read_list(*found, request)
    return read_labelled(sheets, explained, request)


def _read(explained: set[str], microdata: bool, request: Request) -> Seed:
    # Each reader is loaded only when it is used, so that neither waits for the other's libraries.
    if not microdata:
        return _read_table(explained, request)
    from intercensal._importer.microdata.records import read_records

    return read_records(request)


def run(args: argparse.Namespace) -> int:
    # Millions of rows are made and none is in a cycle: looking for cycles doubles the time.
    gc.disable()
    try:
        return _import(args)
    finally:
        gc.enable()


def _import(args: argparse.Namespace) -> int:
    request = _request(args)
    explained = explained_areas(request.study) if request.measure else set()
    try:
        seed = _read(explained, args.microdata, request)
    except MemoryError:
        raise request.fault("doesn't fit in memory. Split it, or give --microdata.") from None
    lines = summarise(seed, explained, request)
    if unused := request.labels.unused():
        request.note(f"Found nothing for --label {listed(unused)}.")
    if args.dry_run:
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(encoding="utf-8", errors="replace")
        write_csv(seed, sys.stdout)
        print(*lines, *request.notes, "Dry run: nothing was written.", sep="\n", file=sys.stderr)
        return 0
    done = save(seed, request)
    if not Path("dbt_project.yml").exists():
        request.note("This folder is no project yet: `intercensal init .` makes it one.")
    print(*lines, *request.notes, done, sep="\n")
    return 0
