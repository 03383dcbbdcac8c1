"""Simulated populations, each also typed up in ways that must not change the answer."""

import numpy as np
import pandas as pd
from models.estimates.people import Simulation, World

CELL = ["area", "sex", "age"]
# Five-year groups fit the first two intervals, and are interpolated for the others.
WORLDS = {
    seed: World(seed, areas=3 + seed, years=years) for seed, years in enumerate([10, 5, 11, 8])
}


def variants(seed):
    simulation = Simulation(WORLDS[seed])
    random = np.random.default_rng(seed)
    plain = simulation.censuses(CELL).astype({"age": str})
    shuffled = plain.sample(frac=1, random_state=seed)[random.permutation(plain.columns)]

    whole = plain[(plain.age == "30-34") & (plain.area == "Area 1")]
    share = random.random(len(whole))
    parts = [
        whole.assign(age="30-31", persons=whole.persons * share),
        whole.assign(age="32-34", persons=whole.persons * (1 - share)),
    ]

    weights = random.dirichlet(np.ones(3), size=(2, WORLDS[seed].areas))
    boundaries = pd.DataFrame(
        [year, f"Area {area}", f"Region {region}", weight]
        for year, areas in zip(sorted(set(plain.year)), weights, strict=True)
        for area, regions in enumerate(areas)
        for region, weight in enumerate(regions)
    ).set_axis(["year", "area", "region", "weight"], axis=1)

    return {
        "single": {"population": simulation.censuses(CELL, width=1, open_age=100)},
        "plain": {"population": plain},
        "shuffled": {"population": shuffled},
        "renamed": {"population": plain.assign(area=plain.area.str[::-1])},
        "split": {"population": pd.concat([plain.drop(whole.index), *parts])},
        "regrouped": {"population": plain, "boundaries": boundaries},
    }


STUDIES = {
    f"simulated_{name}_{seed}": {table: rows.to_csv(index=False) for table, rows in tables.items()}
    for seed in WORLDS
    for name, tables in variants(seed).items()
}
