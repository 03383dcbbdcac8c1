"""A mart as a CSV or Parquet file, streamed by DuckDB. Each writer returns its count of rows."""

from pathlib import Path

from intercensal._export.marts import Column, Mart
from intercensal._project.warehouse import Connection, literal

# What a spreadsheet would run when it opens a CSV file, in quotes or not. A signed number is safe.
FORMULA = r"^\s*[=+@-]"
SIGNED_NUMBER = r"[+-][0-9.,]*"


def write_parquet(connection: Connection, mart: Mart, path: Path) -> int:
    return _copy(connection, f"from {mart.source} order by {mart.order}", path, "format parquet")


def write_csv(connection: Connection, mart: Mart, path: Path) -> int:
    cells = ", ".join(_inert(column) for column in mart.columns)
    quoted = ", ".join(column.sql for column in mart.columns if column.is_text)
    options = "format csv, header" + (f", force_quote ({quoted})" if quoted else "")
    return _copy(
        connection, f"select {cells} from {mart.source} order by {mart.order}", path, options
    )


def _inert(column: Column) -> str:
    name = column.sql
    if not column.is_text:
        return name
    return f"""
        case when regexp_matches({name}, '{FORMULA}')
            and not regexp_full_match({name}, '{SIGNED_NUMBER}')
        then '''' || {name} else {name} end as {name}
    """


def _copy(connection: Connection, query: str, path: Path, options: str) -> int:
    result = connection.execute(f"copy ({query}) to {literal(str(path))} ({options})")
    return int(result.fetchall()[0][0])
