// What the charts share: colours, units, titles and the cautions that travel with a saved chart.

// Okabe and Ito's colours, which colour-blind readers can tell apart. Shapes repeat them for print.
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];
const SHAPES = ["circle", "triangle-up", "square", "diamond", "cross", "triangle-down", "triangle-right"];
// ColorBrewer's red-blue scale: losses, next to nothing, gains.
const DIVERGING = ["#b2182b", "#d6604d", "#f4a582", "#fddbc7", "#f7f7f7", "#d1e5f0", "#92c5de", "#4393c3", "#2166ac"];
const UNKNOWN = "#bcc0c5";
const UNSURE = { name: "direction unsure", map: "#ffffbf", bar: "#e6cf6e" };

const CONFIG = {
  font: "Helvetica, Arial, sans-serif",
  background: "white",
  view: { stroke: null },
  title: {
    anchor: "start", frame: "bounds", fontSize: 16, offset: 12, color: "#1c2127",
    subtitleFontSize: 12, subtitleColor: "#555e68", subtitlePadding: 6, subtitleLineHeight: 15,
  },
  axis: {
    labelFontSize: 12, titleFontSize: 13, titleFontWeight: "normal", titlePadding: 8,
    gridColor: "#e8eaed", domainColor: "#9aa3ad", tickColor: "#9aa3ad",
  },
  legend: { orient: "top", labelFontSize: 12, titleFontSize: 12, labelLimit: 320, offset: 10, symbolOpacity: 1 },
};

const whole = (value) => Math.round(value).toLocaleString("en").replace("-", "−");
const many = (count, one, several = `${one}s`) => `${whole(count)} ${Math.round(count) === 1 ? one : several}`;
const capital = (text) => text.replace(/^./, (letter) => letter.toUpperCase());
const isNarrow = (view) => view.width < 560;
const methodName = (study, method) => capital((study.methods[method] ?? method).replace(/^a /, ""));

const PERSONS = { title: "Net migration (persons)", format: "+,.0f", of: (net) => net };
const RATE = {
  title: "Net migration per 100 of mean population",
  format: "+,.1f",
  of: (net, mean) => (net === null || !mean ? null : (100 * net) / mean),
};
function unitOf(view) {
  const unit = view.measure === "rate" ? RATE : PERSONS;
  if (!isLifetime(view)) return unit;
  return { ...unit, title: `Net lifetime migration ${unit === RATE ? "per 100 residents" : "(persons)"}` };
}
const subjectOf = (view) => (isLifetime(view) ? "net lifetime migration" : "net migration");

function wrap(text, width, size) {
  const pen = (wrap.pen ??= document.createElement("canvas").getContext("2d"));
  pen.font = `${size} ${CONFIG.font}`;
  const lines = [];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length && pen.measureText(longer).width < width - 16) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

// A chart as wide as the page, under its title and notes.
function chart(view, titleParts, notes, spec) {
  const said = notes.filter(Boolean).join(" ");
  return {
    width: view.width,
    autosize: { type: "fit-x", contains: "padding" },
    title: {
      text: wrap(titleParts.filter(Boolean).join(", "), view.width, "bold 16px"),
      subtitle: said && wrap(said, view.width, "12px"),
    },
    config: CONFIG,
    ...spec,
  };
}

const auditCaution = ({ failing }) => failing && `${many(failing, "printed total fails", "printed totals fail")} the audit.`;

function cautions({ study, period }, methods) {
  const facts = study.periods[period];
  const shown = methods ?? [facts?.method];
  const unclosed = shown.filter((method) => facts?.unclosed.includes(method));
  const which = unclosed.length < shown.length ? ` for ${unclosed.map((m) => study.methods[m] ?? m).join(", ")}` : "";
  return [
    !methods && facts && `${facts.source}.`,
    facts?.scope,
    unclosed.length && `Population not closed${which}: the nation's own net immigration is left out.`,
    auditCaution(study),
  ];
}

function leftOut(cohorts, people) {
  const held = people ? ` (${many(people, "person", "people")})` : "";
  return cohorts && `Leaves out ${many(cohorts, "cohort")}${held} with no estimate.`;
}

const figuresLeftOut = (rows) => sum(rows, "missing") && `Leaves out ${many(sum(rows, "missing"), "figure")} with no estimate.`;

// Colour and shape for each series, with one legend.
function series(view, names) {
  const columns = isNarrow(view) ? (names.join("").length > 36 ? 1 : 3) : names.join("").length > 100 ? 2 : 0;
  const legend = names.join() === "all" ? null : { title: null, columns, labelLimit: isNarrow(view) ? 190 : 320 };
  const channel = (range) => ({ field: "series", type: "nominal", scale: { domain: names, range }, legend });
  return { color: channel(COLOURS), shape: channel(SHAPES) };
}

const zeroLine = (channel) => ({
  data: { values: [{}] },
  mark: { type: "rule", color: "#1c2127" },
  encoding: { [channel]: { datum: 0, type: "quantitative" } },
});

function valueAxis(view, title) {
  if (!isNarrow(view)) return { title, tickCount: 6, format: ",~f" };
  const short = "abs(datum.value) < 1000 ? format(datum.value, '~f') : format(datum.value, '~s')";
  return { title: wrap(title, 220, "13px"), tickCount: 4, labelExpr: short };
}

// A row for each area, in the order of the field `order`.
function areaAxis(view) {
  return {
    field: "label", type: "nominal", sort: { field: "order", op: "min" },
    axis: { title: null, ticks: false, domain: false, labelPadding: 6, labelLimit: isNarrow(view) ? 130 : 280 },
  };
}

const rowsHeight = (rows) => rows * (rows > 12 ? 18 : 28);

// A round number, 1, 2 or 5 times a power of ten, that is no larger.
function roundDown(value) {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * [5, 2, 1].find((step) => step * power <= value * 1.000001);
}

const brief = (value) => value.toLocaleString("en", { notation: value < 1e6 ? "standard" : "compact", maximumSignificantDigits: 1 });

// Colour classes either side of zero, growing by like factors between two quantiles of the figures'
// sizes, so that one huge figure doesn't pale all the others. Gives each row its `shade`.
function classes(view, rows, title, lowest, highest, { hasLosses = true } = {}) {
  const sizes = rows.filter((row) => row.value).map((row) => Math.abs(row.value)).sort((a, b) => a - b);
  const [low, high] = [lowest, highest].map((share) => sizes[Math.floor(share * (sizes.length - 1))] ?? 1);
  const steps = [0, 1, 2, 3].map((i) => roundDown(1.3 * low * (high / low) ** (i / 3)));
  for (let i = steps.length - 2; i >= 0; i--) steps[i] = Math.min(steps[i], roundDown(steps[i + 1] * 0.9));
  const side = (sign) => steps.map((step, i) => sign + brief(step) + (steps[i + 1] ? ` to ${sign}${brief(steps[i + 1])}` : " and beyond"));
  const names = [...side("−").reverse(), `${hasLosses ? "within ±" : "under "}${brief(steps[0])}`, ...side(hasLosses ? "+" : "")];
  for (const row of rows) {
    const depth = steps.filter((step) => Math.abs(row.value) >= step).length;
    row.shade = names[steps.length + Math.sign(row.value) * depth];
    row.is_dark = depth === steps.length;
  }
  const first = hasLosses ? 0 : steps.length;
  return {
    field: "shade",
    type: "nominal",
    scale: { domain: names.slice(first), range: DIVERGING.slice(first) },
    legend: {
      title, titleLimit: 400, titleFontWeight: "normal", labelFontSize: 11,
      ...(isNarrow(view) ? { columns: 2, direction: "vertical" } : { columns: 5 }),
      symbolType: "square", symbolSize: 160, symbolStrokeColor: "#9aa3ad", symbolStrokeWidth: 0.5, columnPadding: 8,
    },
  };
}
