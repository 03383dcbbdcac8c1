// Streams between places, as a matrix.

function matrix(view, frame, { title, source, unit, notes, hasLosses }) {
  if (!view.study.frames[frame]) return null;
  const { rows, who } = chosenRows(view, frame);
  if (!rows.length) return NOTHING_HERE;
  const values = groups(rows, "source", "area").map((parts) => ({
    area: parts[0].area,
    to: labelOf(view.study, parts[0].area),
    from: labelOf(view.study, parts[0].source),
    is_foreign: parts[0].is_foreign ?? 0,
    is_in_born: parts[0].is_in_born ?? 0,
    value: sum(parts, "net"),
  }));
  const ordered = [...values].sort((a, b) => a.is_foreign - b.is_foreign || alphabetical(a.from, b.from));
  const [froms, tos] = [distinct(ordered, "from"), distinct(values, "to").sort(alphabetical)];
  const { sources, areas } = rows[0];
  const isCut = distinct(view.study.frames[frame], "source").length < sources || distinct(view.study.frames[frame], "area").length < areas;

  // Too wide for a phone, it scrolls sideways, as its labels must stay legible.
  const step = Math.max(14, Math.min(84, Math.floor((view.width - 190) / tos.length)));
  const hasFigures = step >= 58;
  const axis = { ticks: false, domain: false, labelFontSize: step < 20 ? 11 : 12, labelLimit: 150, labelPadding: 4 };
  const position = {
    x: { field: "to", type: "nominal", scale: { domain: tos }, axis: { ...axis, title: "Living in", orient: "top", labelAngle: step < 30 ? -90 : -35 } },
    y: { field: "from", type: "nominal", scale: { domain: froms }, axis: { ...axis, title: source } },
  };
  const color = classes(view, values, unit, hasLosses ? 0.35 : 0.2, 0.96, { hasLosses });
  const format = hasLosses ? "+,.0f" : ",.0f";
  const tooltip = [{ field: "from", title: source }, { field: "to", title: "Living in" }, { field: "value", type: "quantitative", title: unit, format }];
  const layer = [
    { mark: { type: "rect", stroke: "white" }, encoding: { ...position, color, tooltip } },
    { transform: [{ filter: "datum.value === null" }], mark: { type: "rect", fill: UNKNOWN, stroke: "white" }, encoding: position },
    { transform: [{ filter: "datum.is_in_born" }], mark: { type: "rect", filled: false, stroke: "#1c2127", strokeWidth: 1.2 }, encoding: position },
    hasFigures && {
      transform: [{ filter: "datum.value !== null" }],
      mark: { type: "text", fontSize: 11 },
      encoding: { ...position, tooltip, text: { field: "value", format }, fill: { condition: { test: "datum.is_dark", value: "white" }, value: "black" } },
    },
  ];
  const allNotes = [
    ...notes,
    isCut && `The largest of ${whole(sources)} origins and ${whole(areas)} areas.`,
    figuresLeftOut(rows),
    values.some((row) => row.value === null) && "Grey: no figure.",
  ];
  return chart(view, [title, rows[0].census ?? view.period, who], allNotes, {
    data: { values },
    autosize: "pad",
    width: { step },
    height: { step: Math.min(step, 28) },
    layer: layer.filter(Boolean),
  });
}

const streams = (view) => matrix(view, "streams", {
  title: "Streams from birthplace to residence",
  source: "Born in",
  unit: PERSONS.title,
  notes: ["Net changes, not gross flows. Outlined: the area's own natives.", ...streamCautions(view)],
  hasLosses: true,
});

const moves = (view) => matrix(view, "moves", {
  title: "Migrants by previous residence",
  source: "Lived in",
  unit: "Migrants (persons)",
  notes: ["Counted at the census: those who survived, not every move.", ...cautions(view, [])],
  hasLosses: false,
});
