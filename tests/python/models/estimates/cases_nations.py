"""The nations of bench/accuracy.py, each given only its death rates."""

from functools import cache, partial

import accuracy

SEEDS = range(len(accuracy.WORLDS))


@cache
def simulated():
    return accuracy.simulate(SEEDS, {"rates"})


def tables(study):
    return {table: rows.to_csv(index=False) for table, rows in simulated()[0][study].items()}


STUDIES = {f"nation_{seed}_rates": partial(tables, f"nation_{seed}_rates") for seed in SEEDS}
