// Charts by age, for the chosen area.

// A line for each series. A cohort without a figure breaks it, and unknown ages stand apart.
function ageLines(view, values, names, unit, { hasZero = true, under = [], isInterval = false } = {}) {
  const ages = agesOf(values);
  const room = (view.width - 90) / ages.length;
  // Labels are thinned here, as Vega would do it too late to leave room for the axis's title.
  const labelled = ages.filter((_, i) => i % Math.ceil(14 / room) === 0);
  const x = {
    field: "age", type: "ordinal", scale: { type: "point", domain: ages, padding: 0.5 },
    axis: { title: "Age at the second census (years)", values: labelled, labelAngle: room < 42 ? -90 : 0 },
  };
  const axis = { ...valueAxis(view, unit.title), title: unit.title, tickCount: 6 };
  const known = values.filter((row) => row.value !== null).map((row) => row.value);
  // Equal ratios would otherwise get an axis of one rounded tick.
  const scale = hasZero ? {} : { zero: false, nice: true, domain: [Math.max(0, Math.min(...known) - 0.01), Math.max(...known) + 0.01] };
  const y = { field: "value", type: "quantitative", scale, axis };
  const { color, shape } = series(view, names);
  // Where lines coincide, dashes let the one beneath show through.
  const dashes = [[7, 3], [2, 3]].map((value, i) => ({ test: `datum.place % 3 === ${i + 1}`, value }));
  const strokeDash = { condition: dashes, value: [1, 0] };
  const ofKnownAge = [{ filter: "isValid(datum.age_from)" }];
  const order = { field: "age_from", type: "quantitative" };
  const tooltip = [
    { field: "series", title: "Series" },
    { field: "age", title: "Age" },
    { field: "value", type: "quantitative", title: unit.title, format: unit.format },
    ...(isInterval ? intervalTooltip(values, unit) : []),
  ];
  return {
    data: { values: values.map((row) => ({ ...row, place: names.indexOf(row.series) })).sort((a, b) => a.place - b.place) },
    height: isNarrow(view) ? 270 : 320,
    layer: [
      ...under.map(({ mark, low, high }) => ({
        transform: ofKnownAge,
        mark,
        encoding: { x, y: { ...y, field: low, stack: null }, y2: { field: high }, color },
      })),
      ...(hasZero ? [zeroLine("y")] : []),
      { transform: ofKnownAge, mark: { type: "line", strokeWidth: 2 }, encoding: { x, y, color, strokeDash, order } },
      {
        mark: { type: "point", filled: true, opacity: 1, size: ages.length > 40 ? 16 : 55 },
        encoding: { x, y, color, shape, tooltip },
      },
    ],
  };
}

function ofArea(view, frame) {
  const { rows, who } = chosenRows(view, frame);
  return { rows: rows.filter((row) => row.area === view.area), who, place: labelOf(view.study, view.area) };
}

function profile(view) {
  const { rows, who, place } = ofArea(view, "cohorts");
  const unit = unitOf(view);
  const cohorts = groups(rows, "sex", "age");
  // Intervals can't be added up, so subgroups taken together have none.
  const isSingle = cohorts.every((parts) => parts.length === 1);
  const bands = [["interval", "90% interval"], ["sensitivity", "Sensitivity to the survival ratio"]];
  const isInterval = view.choose("band", "Band", bands.slice(hasIntervals(rows) && isSingle ? 0 : 1)) === "interval";
  const values = cohorts.map((parts) => {
    const known = parts.filter((row) => row.net !== null);
    const [net, mean] = [sum(known, "net"), sum(known, "mean")];
    const hasBand = known.length && known.every((row) => row.below !== null && row.above !== null);
    const edge = (name) => (hasBand ? unit.of(net + sum(known, name), mean) : null);
    const { sex, age, age_from } = parts[0];
    const [low, high] = isInterval ? [parts[0].low, parts[0].high].map((end) => unit.of(end, mean)) : [edge("below"), edge("above")];
    return { series: sex, age, age_from, value: unit.of(net, mean), low, high };
  });
  if (values.every((row) => row.value === null)) return `${place} has no figure for this choice.`;
  const missing = rows.filter((row) => row.net === null);
  const widths = new Set(rows.filter((row) => row.age_to !== null).map((row) => row.age_to - row.age_from));
  const notes = [
    ...cautions(view),
    leftOut(missing.length, sum(missing, "people")),
    hasIntervals(values) && (isInterval ? "Band: each cohort's 90% interval." : `Band: the survival ratio ${rows[0].ratio_step} higher or lower; not a confidence interval.`),
    hasIntervals(rows) && !isSingle && "Choose a subgroup to see 90% intervals.",
    widths.size > 1 && unit === PERSONS && "The age groups differ in width.",
  ];
  const band = { mark: { type: "area", opacity: 0.2 }, low: "low", high: "high" };
  const plot = ageLines(view, values, distinct(values, "series").sort().reverse(), unit, { under: [band], isInterval });
  return chart(view, [`Net migration by age, ${place}`, view.period, who], notes, plot);
}

function methodsByAge(view) {
  const { rows, who, place } = ofArea(view, "methods");
  const names = methodsOf(view, rows);
  if (names.length < 2) return null;
  const values = groups(rows.filter((row) => names.includes(row.method)), "method", "age").map((parts) => {
    const { method, age, age_from } = parts[0];
    const net = parts.every((row) => row.net !== null) ? sum(parts, "net") : null;
    return { series: methodName(view.study, method), age, age_from, value: unitOf(view).of(net, sum(parts, "mean")) };
  });
  if (values.every((row) => row.value === null)) return null;
  const hasGaps = values.some((row) => row.value === null);
  const notes = [hasGaps && "An age is blank where a method lacks any of its cohorts.", ...cautions(view, names)];
  const plot = ageLines(view, values, names.map((method) => methodName(view.study, method)), unitOf(view));
  return chart(view, [`Methods by age, ${place}`, view.period, who], notes, plot);
}

function nativesByAge(view) {
  const { rows, who, place } = ofArea(view, "natives");
  if (!view.study.frames.cohorts || distinct(rows, "age").length < 2) return null;
  const values = groups(rows, "age").flatMap((parts) => NATIVES.map(([name, series]) => (
    { series, age: parts[0].age, age_from: parts[0].age_from, value: sum(parts, name) }
  )));
  if (values.every((row) => row.value === null)) return null;
  const plot = ageLines(view, values, NATIVES.map(([, name]) => name), PERSONS);
  const notes = [...streamCautions(view), figuresLeftOut(rows)];
  return chart(view, [`In-born and out-born by age, ${place}`, view.period, who], notes, plot);
}

function ratios(view) {
  const { study } = view;
  const usable = (study.frames.ratios ?? []).filter((row) => row.period === view.period && ["all", view.area].includes(row.area));
  const own = study.periods[view.period]?.method;
  const used = distinct(usable.filter((row) => row.ratio !== null), "method").sort((a, b) => (b === own) - (a === own));
  if (!used.length) return study.frames.ratios ? NOTHING_HERE : null;
  const method = view.choose("method", "Method", used.map((name) => [name, methodName(study, name)]));
  let rows = usable.filter((row) => row.method === method);
  const birthplaces = distinct(rows, "birthplace").map((name) => [name, name === "all" ? "All" : labelOf(study, name)]);
  const birthplace = view.choose("birthplace", "Born in", birthplaces);
  rows = rows.filter((row) => row.birthplace === birthplace);
  // The ratio of those of unknown age is no chance of surviving, and would flatten the others.
  const hasUnknown = rows.some((row) => row.age === "unknown");
  rows = rows.filter((row) => row.age !== "unknown");
  // An area's own ratio stands before the shared one.
  rows = groups(rows, "subgroup", "sex", "age").map((parts) => parts.find((row) => row.area !== "all") ?? parts[0]);

  // Ratios can't be summed, so each subgroup is a line, as far as the colours go.
  const subgroups = distinct(rows, "subgroup");
  const fitting = subgroups.slice(0, Math.floor(COLOURS.length / distinct(rows, "sex").length));
  const shown = subgroups.includes(view.subgroup) ? [view.subgroup] : fitting;
  const values = rows.filter((row) => shown.includes(row.subgroup)).map((row) => ({
    ...row,
    value: row.ratio,
    series: [row.subgroup, row.sex].filter((word) => word !== "all").join(", ") || "all",
  }));
  if (values.every((row) => row.value === null)) return NOTHING_HERE;
  const notes = [
    `${methodName(study, method)}.`,
    hasUnknown && "Unknown ages are not shown.",
    values.some((row) => row.value > 1) && "A ratio above 1 shows miscounting or immigration, not survival alone.",
    !view.subgroup && shown.length < subgroups.length && `${shown.length} of ${subgroups.length} subgroups: choose one to see another.`,
    ...cautions(view, [method]),
  ];
  const title = [
    "Survival ratios by age",
    birthplace !== "all" && `born in ${labelOf(study, birthplace)}`,
    rows.some((row) => row.area !== "all") && labelOf(study, view.area),
    view.period,
  ];
  const unit = { title: "Survival ratio (share of the cohort)", format: ".4f" };
  const names = distinct(values, "series").sort().reverse();
  return chart(view, title, notes, ageLines(view, values, names, unit, { hasZero: false }));
}
