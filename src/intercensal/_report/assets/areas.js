// Charts that compare areas. Each takes the reader's choices, and gives a Vega-Lite chart, a
// sentence that says why there is none, or nothing if the study has no such figures.

const MOST_BARS = 40;
const NOTHING_HERE = "There are no figures for this choice.";

const fewOf = (shown, count) => shown < count && `The ${shown / 2} highest and ${shown / 2} lowest of ${whole(count)} areas.`;

// An interval is for all of an area's people, and can't be divided among its subgroups.
function intervalsOf({ study, period, subgroup }) {
  const rows = subgroup ? [] : (study.frames.intervals ?? []).filter((row) => row.period === period);
  return new Map(rows.map((row) => [row.area, row]));
}

function areaTotals(view) {
  const { rows, who } = chosenRows(view, "totals");
  const [intervals, unit] = [intervalsOf(view), unitOf(view)];
  const totals = groups(rows, "area").map((parts) => {
    const [{ area }] = parts;
    const [net, mean, given] = [sum(parts, "net"), sum(parts, "mean"), intervals.get(area)];
    const [value, low, high] = [net, given?.low ?? null, given?.high ?? null].map((figure) => unit.of(figure, mean));
    const isUnsure = intervals.size > 0 && !given?.is_sure;
    return { area, label: labelOf(view.study, area), net, value, low, high, isUnsure, missing: sum(parts, "missing"), people: sum(parts, "people") };
  });
  return { totals, who };
}

const hasIntervals = (rows) => rows.some((row) => row.low !== null && row.low !== undefined);
const subgroupCaution = (view) => view.subgroup && intervalsOf({ ...view, subgroup: "" }).size && "A subgroup's total has no interval.";

const intervalTooltip = (rows, { format }) => (hasIntervals(rows) ? [
  { field: "low", type: "quantitative", title: "90% interval from", format },
  { field: "high", type: "quantitative", title: "to", format },
] : []);

function areaTooltip(view, rows) {
  return [
    { field: "label", title: "Area" },
    { field: "value", type: "quantitative", title: unitOf(view).title, format: unitOf(view).format },
    ...intervalTooltip(rows, unitOf(view)),
    ...(rows.some((row) => row.missing) ? [{ field: "missing", title: "Figures left out" }] : []),
  ];
}

// A bar for each row, in order, with its interval if it has one.
function bars(view, rows, unit, tooltip) {
  // Each figure stands across the zero line from its bar, past the end of any interval.
  const values = rows.map((row, order) => ({
    ...row,
    order,
    side: row.isUnsure ? UNSURE.name : row.value < 0 ? "surely lost" : "surely gained",
    clear: row.value < 0 ? Math.max(0, row.high ?? 0) : Math.min(0, row.low ?? 0),
  }));
  const sizes = values.flatMap((row) => [0, row.value, row.low ?? 0, row.high ?? 0]);
  const margin = (Math.max(...sizes) - Math.min(...sizes) || 1) * (isNarrow(view) ? 0.45 : 0.12);
  sizes.push(...values.map((row) => row.clear + (row.value < 0 ? margin : -margin)));
  const scale = { domain: [Math.min(...sizes), Math.max(...sizes)] };
  const x = { field: "value", type: "quantitative", scale, axis: valueAxis(view, unit.title) };
  const y = areaAxis(view);
  const shades = { "surely gained": DIVERGING[7], "surely lost": DIVERGING[1], [UNSURE.name]: UNSURE.bar };
  const sides = Object.keys(shades).filter((side) => values.some((row) => row.side === side));
  const color = {
    field: "side", type: "nominal",
    scale: { domain: sides, range: sides.map((side) => shades[side]) },
    legend: hasIntervals(rows) ? { title: null, columns: isNarrow(view) ? 1 : 0 } : null,
  };
  const figures = (filter, align, dx) => ({
    transform: [{ filter }],
    mark: { type: "text", align, dx, fontSize: 11, color: "#555e68" },
    encoding: { y, x: { ...x, field: "clear" }, text: { field: "value", format: unit.format }, tooltip },
  });
  return {
    data: { values },
    height: rowsHeight(rows.length),
    layer: [
      { mark: { type: "bar", height: { band: 0.78 } }, encoding: { x, y, color, tooltip } },
      hasIntervals(rows) && {
        transform: [{ filter: "isValid(datum.low)" }],
        mark: { type: "rule", color: "#1c2127", strokeWidth: 1.5 },
        encoding: { y, x: { ...x, field: "low" }, x2: { field: "high" } },
      },
      figures("datum.value >= 0", "right", -5),
      figures("datum.value < 0", "left", 5),
      zeroLine("x"),
    ].filter(Boolean),
  };
}

// All the areas, or only those whose direction is sure, or is not.
function byDirection(view, rows) {
  const [sure, unsure] = [rows.filter((row) => !row.isUnsure), rows.filter((row) => row.isUnsure)];
  if (!sure.length || !unsure.length || rows.length <= MOST_BARS) return { rows };
  const sets = { all: ["All", rows], sure: ["Direction sure", sure], unsure: ["Direction unsure", unsure] };
  const options = Object.entries(sets).map(([key, [name, set]]) => [key, `${name} (${whole(set.length)})`]);
  const chosen = view.choose("direction", "Areas", options);
  return { rows: sets[chosen][1], which: chosen !== "all" && sets[chosen][0].toLowerCase() };
}

// The areas against each other, or a lone area's intervals.
function ranking(view) {
  const isOneArea = view.study.labels.size === 1;
  const periods = isOneArea ? Object.keys(view.study.periods) : [view.period];
  if (isOneArea && periods.length === 1) return null;
  const found = periods.map((period) => areaTotals({ ...view, period }));
  const totals = found.flatMap(({ totals }, i) => totals.map((row) => (isOneArea ? { ...row, label: periods[i] } : row)));
  const known = totals.filter((row) => row.value !== null);
  if (!known.length) return NOTHING_HERE;
  const { rows, which } = byDirection(view, known);
  const shown = isOneArea ? rows : extremes(rows, rows.length > MOST_BARS ? 24 : MOST_BARS);
  // A star tells the areas with gaps from those without.
  const isStarred = shown.some((row) => row.missing) && !shown.every((row) => row.missing);
  const values = shown.map((row) => ({ ...row, label: (isStarred && row.missing ? "* " : "") + row.label }));
  const gaps = leftOut(sum(shown, "missing"), sum(shown, "people"));
  const notes = [
    fewOf(shown.length, rows.length),
    hasIntervals(shown) && "Lines: 90% intervals.",
    subgroupCaution(view),
    ...new Set(periods.flatMap((period) => cautions({ ...view, period }))),
    gaps && (isStarred ? "* " : "") + gaps,
    known.length < totals.length && `No figure for ${many(totals.length - known.length, isOneArea ? "interval" : "area")}.`,
  ];
  const subject = capital(subjectOf(view)) + (isOneArea ? `, ${[...view.study.labels.values()][0]}` : ` by area, ${view.period}`);
  return chart(view, [subject, found[0].who, which], notes, bars(view, values, unitOf(view), areaTooltip(view, values)));
}
