"""Brings the working copy up to date: by replaying what it can, and with dbt for the rest."""

from functools import cached_property
from pathlib import Path

import duckdb

from intercensal._build import fingerprints, relations
from intercensal._build.read_ahead import drop_unwanted, read_ahead
from intercensal._build.record import PYTHON, Contents, Plan, Records, Step
from intercensal._build.replay import Outcome, Replay, stamp
from intercensal._build.run_dbt import Request, Result, dbt_build
from intercensal._build.summary import has_problems
from intercensal._build.working_copy import WorkingCopy

TOTALS_TEST = "test.intercensal.totals_add_up"


class Update:
    def __init__(self, project: Path, request: Request) -> None:
        self._project, self._request = project, request
        self._code = fingerprints.of_code(project)
        self._times = self._seed_times()
        self._key = fingerprints.of_request(self._times, request.variables)
        self._records = Records(project, self._code)
        self._plan = self._records.plan(self._key, set(self._times))
        self._stamps: dict[str, str] = {}
        self._loaded: list[Step] = []

    @cached_property
    def _seeds(self) -> dict[str, str]:
        """The digests of the seeds. A first build reads them while dbt starts, and not before."""
        return {file: fingerprints.of_file(self._project / file) for file in self._times}

    def run(self, copy: WorkingCopy) -> list[Result]:
        """Returns the failures."""
        with copy.connect(self._plan.config) as connection:
            outcome = self._replay(copy, connection)
            is_refused = has_problems(connection)
        self._stamps = outcome.stamps
        is_finished = self._plan.is_everything and not outcome.left_to_dbt
        if is_refused or (is_finished and set(outcome.failed) <= {TOTALS_TEST}):
            return [Result(name, "fail") for name in outcome.failed]
        return [result for result in self._run_dbt(copy) if result.is_failure]

    def note_published(self, warehouse: Path) -> None:
        # A seed that was saved during the build may have been read in either state.
        stamps = self._stamps if self._seed_times() == self._times else {}
        made = [step.relation for step in self._plan.steps.values() if step.relation]
        digest = fingerprints.of_warehouse(warehouse)
        self._records.keep_contents(Contents(self._code, digest, stamps, made))

    def _replay(self, copy: WorkingCopy, connection: duckdb.DuckDBPyConnection) -> Outcome:
        last, steps = self._records.contents(), self._plan.steps
        is_as_left = copy.digest == last.digest
        made = last.stamps if is_as_left and last.code == self._code else {}
        made = {name: made[name] for name in made if name in steps}
        if "data_docs" in self._request.variables:
            # The audit writes those pages, which may be gone.
            made = {name: made[name] for name in made if steps[name].kind != PYTHON}

        ours = relations.built(connection, last.relations)
        kept = [steps[name].relation for name in made]
        if stale := [relation for relation in ours if relation not in kept]:
            connection.begin()
            relations.drop(connection, stale)
            connection.commit()
            # So that the new tables take the space of the old.
            connection.execute("checkpoint")
        if not is_as_left:
            relations.check_sound(connection)

        # With nothing to replay, the seeds' digests can wait for `_load`.
        outcome = Replay(self._plan, made, self._seeds).run(connection) if steps else Outcome()
        unfinished = [step for name, step in steps.items() if name not in outcome.stamps]
        relations.drop(connection, [step.relation for step in unfinished if step.relation])
        return outcome

    def _run_dbt(self, copy: WorkingCopy) -> list[Result]:
        if not self._records.plans():
            # dbt's saved parse misses a change to a macro that is called by name.
            (self._project / "target" / "partial_parse.msgpack").unlink(missing_ok=True)
        results, plan = dbt_build(
            self._project, copy.path, self._request, list(self._stamps), lambda: self._load(copy)
        )
        drop_unwanted(copy, self._loaded, [step.relation for step in plan.steps.values()])
        self._stamps |= self._stamps_of(plan, results)
        plan.inherit_scripts(self._plan)
        self._plan = plan
        if self._is_still_current():
            self._records.keep_plan(self._key, self._plan)
        return results

    def _load(self, copy: WorkingCopy) -> list[Step]:
        """The seeds that are still to do, into the schema that they had last time."""
        seeds = {name: step for name, step in self._plan.steps.items() if step.kind == "seed"}
        done = {step.file for name, step in seeds.items() if name in self._stamps}
        schema = next((step.relation[0] for step in seeds.values()), "main_seeds")
        self._loaded = read_ahead(copy, [file for file in self._seeds if file not in done], schema)
        return self._loaded

    def _stamps_of(self, plan: Plan, results: list[Result]) -> dict[str, str]:
        failed = {result.unique_id for result in results if result.is_failure}
        return {
            name: stamp(step.scripts[0], self._seeds.get(step.file))
            for name, step in plan.steps.items()
            if step.scripts and name not in failed
        }

    def _is_still_current(self) -> bool:
        key = fingerprints.of_request(self._seed_times(), self._request.variables)
        return (fingerprints.of_code(self._project), key) == (self._code, self._key)

    def _seed_times(self) -> dict[str, tuple[int, int]]:
        return fingerprints.seed_times(self._project, self._request.hidden)
