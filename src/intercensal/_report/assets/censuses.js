// Each census's ages, for all the areas together.

function censusAges(view) {
  const rows = view.study.frames.ages;
  if (!rows) return null;
  const years = distinct(rows, "census").sort(alphabetical);
  const together = years.length > 1 && years.length <= COLOURS.length ? [["", "All"]] : [];
  const year = view.choose("ages", "Census", [...together, ...years.map((name) => [name, name])]);
  const sexes = distinct(rows, "sex").filter((name) => name !== "all").sort();
  const sex = view.choose("sex", "Sex", [["", "Both"], ...(sexes.length > 1 ? sexes.map((name) => [name, capital(name)]) : [])]);
  const chosen = rows.filter((row) => (!year || row.census === year) && (!sex || row.sex === sex));
  const closed = chosen.filter((row) => row.age_to !== null);
  if (!closed.length) return NOTHING_HERE;

  // A step for each age group, as high as its people per year of age, so that unlike groups compare.
  const steps = (name) => groups(closed, "census", "age").flatMap((parts) => {
    const [{ census, age, age_from, age_to }] = parts;
    const people = parts.some((row) => row[name] === null) ? null : sum(parts, name);
    const value = people === null ? null : people / (age_to + 1 - age_from);
    return [age_from, age_to + 1].map((edge, end) => ({ series: census, age, edge, order: age_from + end / 2, people, value }));
  });
  const { color } = series(view, year ? [year] : years);
  color.scale.range = year ? [COLOURS[years.indexOf(year) % COLOURS.length]] : COLOURS;
  const encoding = {
    x: { field: "edge", type: "quantitative", scale: { nice: false }, axis: { title: "Age (years)", tickCount: isNarrow(view) ? 5 : 10 } },
    y: { field: "value", type: "quantitative", axis: valueAxis(view, "People per year of age") },
    order: { field: "order", type: "quantitative" },
    color,
  };
  const tooltip = [{ field: "series", title: "Census" }, { field: "age", title: "Age" }, { field: "people", type: "quantitative", title: "People", format: ",.0f" }];
  const [counted, smoothed] = [steps("counted"), steps("smoothed").filter((row) => row.value !== null)];
  const undrawn = chosen.filter((row) => row.age_to === null && row.counted);
  const notes = [
    "As counted, after corrections.",
    smoothed.length && "Dashed: as smoothed for the estimates.",
    undrawn.length && `Not drawn: age ${distinct(undrawn, "age").join(", ")}.`,
    auditCaution(view.study),
  ];
  return chart(view, ["People by age", year, sex ? `${sex}s` : sexes.length === 1 && `${sexes[0]}s`], notes, {
    height: isNarrow(view) ? 240 : 280,
    layer: [
      { data: { values: counted }, mark: { type: "line", strokeWidth: 1.6 }, encoding },
      smoothed.length && { data: { values: smoothed }, mark: { type: "line", strokeWidth: 1.6, strokeDash: [4, 3] }, encoding },
      { data: { values: counted }, mark: { type: "point", size: 120, opacity: 0 }, encoding: { x: encoding.x, y: encoding.y, tooltip } },
    ].filter(Boolean),
  });
}
