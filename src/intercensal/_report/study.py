"""A study as the report reads it. The marts' views are run once, into temporary tables."""

from dataclasses import dataclass
from functools import cached_property
from importlib.resources import files

from intercensal._project.warehouse import Connection, Row, literal, rows


def asset(name: str) -> str:
    return (files("intercensal._report") / "assets" / name).read_text(encoding="utf-8")


def load_marts(connection: Connection, studies: list[str]) -> None:
    connection.execute(asset("load.sql").replace("$studies", ", ".join(map(literal, studies))))


@dataclass
class Study:
    connection: Connection
    name: str

    def rows(self, sql: str, **parameters: object) -> list[Row]:
        """The query names the study as `$study`."""
        return rows(self.connection, sql, study=self.name, **parameters)

    @cached_property
    def facts(self) -> Row:
        return self.rows("from studies where study = $study")[0]

    @cached_property
    def areas(self) -> list[Row]:
        """The areas, those with most migration first."""
        return self.rows("from report_areas where study = $study order by rank")
