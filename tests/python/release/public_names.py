"""The names that users' programs rely on. `make names` adds the new ones to public_names.txt."""

import argparse
import re
import sys
from importlib import import_module
from pathlib import Path

import duckdb

from intercensal._cli import COMMANDS
from intercensal._contract import input_tables, macros, package_root
from intercensal._project.folder import model_names

LIST = Path(__file__).with_name("public_names.txt")


def listed():
    return set(LIST.read_text(encoding="utf-8").splitlines())


def current(warehouse):
    return {*commands(), *tables(), *settings(), *dbt_names(), *marts(warehouse)}


def commands():
    for name, (module, _) in COMMANDS.items():
        parser = argparse.ArgumentParser(add_help=False)
        import_module(f"intercensal.{module}").add_arguments(parser)
        yield f"command {name}"
        for option in parser._actions:
            for flag in option.option_strings:
                yield f"command {name} {flag}"
                yield from (f"command {name} {flag} {choice}" for choice in option.choices or ())


def tables():
    for table, columns in input_tables().items():
        for column in columns:
            yield from _with_words(f"table {table} {column.name}", column.type)


def settings():
    for name, setting in macros("registry/*").study_settings().items():
        yield from _with_words(f"setting {name}", setting["type"])


def dbt_names():
    """The vars that the project reads, and the macros that the manual gives to users."""
    root = package_root()
    sources = [*root.glob("macros/**/*.sql"), *root.glob("models/**/*.yml")]
    code = "".join(path.read_text(encoding="utf-8") for path in sources)
    for call in re.findall(r"\bvar\(([^,)]*)", code):
        yield from (f"var {name}" for name in re.findall(r"(?<!== )'(\w+)'", call))
    manual = "".join(path.read_text(encoding="utf-8") for path in root.glob("docs/**/*.md"))
    for name in re.findall(r"intercensal\.(\w+)\(", manual):
        if f"macro {name}(" in code:
            yield f"macro {name}"


def marts(warehouse):
    """With each column's place, which `select *` makes part of its name."""
    with duckdb.connect(warehouse, read_only=True) as connection:
        for mart in model_names("marts"):
            for place, column in enumerate(connection.sql(f"from {mart}").columns, 1):
                yield f"mart {mart} {place:02} {column}"


def _with_words(name, kind):
    return [name, *(f"{name} {word}" for word in kind.split("|") if "|" in kind)]


if __name__ == "__main__":
    names = sorted(listed() | current(sys.argv[1]))
    LIST.write_text("".join(f"{name}\n" for name in names), encoding="utf-8")
