// A paper's printed figures against ours, a table and measure at a time, as their units differ.

const STATUSES = ["match", "explained", "unconfirmed", "unexplained"];

function printed(view) {
  const sets = groups(view.study.frames.printed ?? [], "printed_in", "measure");
  if (!sets.length) return null;
  const options = sets.map(([{ printed_in, measure }], i) => [String(i), `${printed_in}: ${measure.replaceAll("_", " ")}`]);
  const weight = (set) => set.length * (set[0].measure.includes("net_") ? 3 : 1);
  const largest = sets.indexOf(sets.reduce((best, set) => (weight(set) > weight(best) ? set : best)));
  const chosen = view.choose("figures", "Figures", options, String(largest));
  const values = sets[chosen]
    .map((row) => ({ ...row, series: row.status }))
    .sort((a, b) => STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status));

  const figures = values.flatMap((row) => [row.published, row.computed]).sort((a, b) => a - b);
  const margin = (figures.at(-1) - figures[0] || Math.abs(figures[0]) || 1) * 0.05;
  const domain = [figures[0] - margin, figures.at(-1) + margin];
  const channel = (field, title) => ({ field, type: "quantitative", scale: { domain, nice: false }, axis: { ...valueAxis(view, title), title, tickCount: 5 } });
  const position = { x: channel("published", "Printed (in the paper's units)"), y: channel("computed", "Computed (in the same units)") };
  const tooltip = [
    { field: "figure", title: "Figure" },
    { field: "published", type: "quantitative", title: "Printed", format: ",~f" },
    { field: "computed", type: "quantitative", title: "Computed", format: ",~f" },
    { field: "status", title: "Status" },
  ];
  const { color, shape } = series(view, STATUSES);
  color.scale.range = [COLOURS[0], COLOURS[2], COLOURS[4], COLOURS[6]];
  const tally = STATUSES.map((status) => `${status} ${whole(values.filter((row) => row.status === status).length)}`);
  const width = Math.min(view.width, 600);
  return chart({ ...view, width }, [options[chosen][1]], [`${many(values.length, "figure")}: ${tally.join(", ")}. Equal figures lie on the line.`], {
    height: Math.min(width - 90, 400),
    layer: [
      {
        data: { values: domain.map((end) => ({ published: end, computed: end })) },
        mark: { type: "line", color: "#9aa3ad", strokeWidth: 1 },
        encoding: position,
      },
      { data: { values }, mark: { type: "point", size: 55, strokeWidth: 1.5, opacity: 0.9 }, encoding: { ...position, color, shape, tooltip } },
    ],
  });
}
