"""A report as a reader sees it in the browser."""

from harness import ROOT
from playwright.sync_api import expect

SHIPPED = sorted(path.name for path in (ROOT / "seeds").iterdir() if path.is_dir())


def square(west, south=50, **properties):
    ring = [[west + x, south + y] for x, y in ((0, 0), (1, 0), (1, 1), (0, 1), (0, 0))]
    geometry = {"type": "Polygon", "coordinates": [ring]}
    return {"type": "Feature", "properties": properties, "geometry": geometry}


class Shown:
    """One study on the page."""

    def __init__(self, page, study):
        self.page, self.article = page, page.locator(f'article[data-study="{study}"]')
        if page.locator("select[name=study]").count():
            page.select_option("select[name=study]", study)
        self.article.wait_for()
        self.settle()

    def settle(self):
        expect(self.article).to_have_attribute("aria-busy", "false", timeout=120_000)

    def choose(self, **choices):
        for name, value in choices.items():
            self.article.locator(f"select[name={name}]").first.select_option(value)
            self.settle()

    def figure(self, name):
        return self.article.locator(f"[data-figure={name}]")

    def words(self, name):
        return " ".join(
            self.figure(name).locator("text:not(:has(tspan)), tspan").all_text_contents()
        )

    def marks(self, name, kind):
        """What each mark stands for, as the chart holds it."""
        paths = self.figure(name).locator(f".role-mark.mark-{kind} path")
        return paths.evaluate_all(
            "paths => paths.map(path => JSON.parse(JSON.stringify(path.__data__.datum)))"
        )

    def values(self, name, kind, *keys):
        marks = [mark for mark in self.marks(name, kind) if mark["value"] is not None]
        return {tuple(mark[key] for key in keys): mark["value"] for mark in marks}

    @property
    def finding(self):
        return " ".join(self.article.locator(".finding").inner_text().split())

    def cells(self, table):
        rows = self.article.locator(f"[data-table={table}] tbody tr").all()
        return [row.locator("td").all_text_contents() for row in rows]
