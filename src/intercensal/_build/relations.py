"""Which tables and views in a warehouse are a build's to drop, and which are the user's."""

from pathlib import Path

import duckdb

from intercensal._errors import DataFault
from intercensal._project.folder import WAREHOUSE, model_names
from intercensal._project.warehouse import Connection, quoted

RELEASED = Path(__file__).with_name("released_relations.txt")
FEWEST_RELEASED = 10
WORKING_SCHEMAS = ("main_staging", "main_calc")

RELATIONS = """
    select 'view' as kind, schema_name, view_name as name, comment, '' as sql
    from duckdb_views() where not internal and not temporary
    union all
    select 'table', schema_name, table_name, comment, sql from duckdb_tables() where not temporary
"""


def built(connection: Connection, recorded: list[list[str]]) -> list[list[str]]:
    """Those that the last build recorded, and those that plain dbt or a release would make."""
    marts, models = model_names("marts"), model_names()
    present = connection.execute(RELATIONS).fetchall()
    released = _released([[schema, name] for _, schema, name, *_ in present])
    found = []
    for kind, schema, name, description, sql in present:
        is_mart = schema == "main" and name.lower() in marts
        # Every mart is stored with its description.
        if is_mart and not description:
            raise DataFault(
                f"{WAREHOUSE} has a {kind} of your own called {name}, which is the name of a mart. "
                "Rename it or drop it, and build again."
            )
        is_model = schema in WORKING_SCHEMAS and name in models
        is_seed = schema == "main_seeds" and "file_problem" in sql
        if is_mart or is_model or is_seed or [schema, name] in recorded + released:
            found.append([schema, name])
    return found


def _released(present: list[list[str]]) -> list[list[str]]:
    """The first release's working models. A few of those names alone are a user's choice."""
    names = RELEASED.read_text(encoding="utf-8").splitlines()
    found = [relation for relation in present if ".".join(relation) in names]
    return found if len(found) >= FEWEST_RELEASED else []


def drop(connection: Connection, relations: list[list[str]]) -> None:
    if relations:
        for kind, schema, name, *_ in connection.execute(RELATIONS).fetchall():
            if [schema, name] in relations:
                connection.execute(f"drop {kind} {quoted([schema, name])}")


def check_sound(connection: Connection) -> None:
    """Reads every table that is left. They are the user's, and can't be made again."""
    for kind, schema, name, *_ in connection.execute(RELATIONS).fetchall():
        if kind != "table":
            continue
        try:
            connection.execute(
                f"select sum(hash(columns(*))) from {quoted([schema, name])}"
            ).fetchall()
        except duckdb.Error as error:
            raise DataFault(
                f"{WAREHOUSE} is damaged, and its table {name} can't be read "
                f"({str(error).splitlines()[0]}). Move the file away, build again, and copy your "
                "other tables from it."
            ) from error
