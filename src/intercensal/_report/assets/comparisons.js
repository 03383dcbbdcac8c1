// Charts with several figures for each area: by method, or by birthplace.

const loneArea = (values) => distinct(values, "area").length === 1 && values[0].label;

// A mark for each series on each area's row. A lone area's series are clearer as bars.
function dotPlot(view, values, names, unit) {
  if (loneArea(values)) {
    const known = values.filter((row) => row.value !== null);
    return bars(view, known.map((row) => ({ ...row, label: row.series })), unit, null);
  }
  const x = { field: "value", type: "quantitative", axis: valueAxis(view, unit.title) };
  const y = areaAxis(view);
  const tooltip = [{ field: "label", title: "Area" }, { field: "series", title: "Series" }, { ...x, axis: undefined, title: unit.title, format: unit.format }];
  return {
    data: { values },
    height: rowsHeight(distinct(values, "area").length),
    layer: [
      {
        mark: { type: "rule", color: "#b8bfc7", strokeWidth: 2 },
        encoding: { y, x: { ...x, aggregate: "min" }, x2: { field: "value", aggregate: "max" } },
      },
      zeroLine("x"),
      {
        mark: { type: "point", size: 60, strokeWidth: 2, opacity: 1 },
        encoding: { x, y, ...series(view, names), tooltip },
      },
    ],
  };
}

// Two figures for each area, in order of `balance`.
function pairs(view, rows, names, balance, unit) {
  const areas = groups(rows, "area").map((parts) => ({ parts, value: balance(parts), missing: sum(parts, "missing") }));
  const shown = extremes(areas, MOST_BARS);
  const values = shown.flatMap(({ parts }, order) => names.map(([name, series]) => (
    { area: parts[0].area, label: labelOf(view.study, parts[0].area), order, series, value: sum(parts, name) }
  )));
  const notes = [areas.length > 1 && "In order of their balance.", fewOf(shown.length, areas.length), figuresLeftOut(shown)];
  return { notes, place: loneArea(values), plot: dotPlot(view, values, names.map(([, name]) => name), unit) };
}

function methodsOf(view, rows) {
  const own = view.study.periods[view.period]?.method;
  return distinct(rows.filter((row) => row.net !== null), "method").sort((a, b) => (b === own) - (a === own));
}

function methods(view) {
  const { rows, who } = chosenRows(view, "methods");
  const names = methodsOf(view, rows);
  if (names.length < 2) return null;
  const areas = groups(rows, "area").map((own) => {
    // Sums over different cohorts can't be compared.
    const present = methodsOf(view, own);
    const cohorts = groups(own, "subgroup", "age");
    const shared = cohorts.filter((parts) => parts.filter((row) => row.net !== null).length === present.length);
    const points = present.map((method) => {
      const parts = shared.flat().filter((row) => row.method === method);
      const value = unitOf(view).of(sum(parts, "net"), sum(parts, "mean"));
      return { area: own[0].area, label: labelOf(view.study, own[0].area), series: methodName(view.study, method), value };
    });
    return { points, value: points[0]?.value ?? null, missing: cohorts.length - shared.length };
  }).filter((area) => area.value !== null);
  if (!areas.length) return "The methods have no cohort in common.";
  const shown = extremes(areas, MOST_BARS);
  const missing = sum(shown, "missing");
  const notes = [
    fewOf(shown.length, areas.length),
    missing && `Sums over the cohorts that every method estimates, which leaves out ${whole(missing)}.`,
    ...cautions(view, names),
  ];
  const values = shown.flatMap((area, order) => area.points.map((point) => ({ ...point, order })));
  const labels = names.map((method) => methodName(view.study, method));
  return chart(view, ["Methods side by side", loneArea(values), view.period, who], notes, dotPlot(view, values, labels, unitOf(view)));
}

const NATIVES = [["in_born", "In-born"], ["out_born", "Out-born"]];

function streamCautions(view) {
  const used = distinct(chosenRows(view, "streams").rows, "method");
  const estimating = distinct(view.study.frames.methods ?? [], "method");
  // A method that gives no cohorts says nothing of closure, so the study's own speaks for it.
  const own = view.study.periods[view.period]?.method;
  return used.length ? cautions(view, used.map((method) => (estimating.includes(method) ? method : own))) : cautions(view);
}

const nativeBalance = (parts) => sum(parts, "in_born") + sum(parts, "out_born");

function natives(view) {
  const { rows, who } = chosenRows(view, "natives");
  if (!view.study.frames.natives) return null;
  if (rows.every((row) => row.in_born === null && row.out_born === null)) return NOTHING_HERE;
  const { notes, place, plot } = pairs(view, rows, NATIVES, nativeBalance, PERSONS);
  return chart(view, ["In-born against out-born", place, view.period, who], [...notes, ...streamCautions(view)], plot);
}
