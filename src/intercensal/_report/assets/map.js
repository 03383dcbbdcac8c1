// The map. Its outlines come already projected, with y upward.

const NEIGHBOURS = 60;

function boxOf(points) {
  const box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    [box[0], box[1]] = [Math.min(box[0], x), Math.min(box[1], y)];
    [box[2], box[3]] = [Math.max(box[2], x), Math.max(box[3], y)];
  }
  return box;
}

const frameOf = (shapes) => boxOf(shapes.flatMap(({ box }) => [box.slice(0, 2), box.slice(2)]));
const extentOf = (box) => (box[2] - box[0]) * (box[3] - box[1]);

function placed([area, coordinates]) {
  const box = boxOf(coordinates.flatMap(([outline]) => outline));
  return { area, coordinates, box, centre: [(box[0] + box[2]) / 2, (box[1] + box[3]) / 2] };
}

// All but a few far islands and territories, which would otherwise shrink the rest.
function mainPart(shapes) {
  const ranges = [0, 1].map((axis) => {
    const sorted = shapes.map((shape) => shape.centre[axis]).sort((a, b) => a - b);
    const cut = Math.floor(sorted.length * 0.04);
    const margin = (sorted.at(-1 - cut) - sorted[cut]) * 0.35;
    return [sorted[cut] - margin, sorted.at(-1 - cut) + margin];
  });
  return shapes.filter(({ centre }) => ranges.every(([low, high], axis) => low <= centre[axis] && centre[axis] <= high));
}

function chosenFrame(view, shapes) {
  const [all, main] = [frameOf(shapes), frameOf(mainPart(shapes))];
  const own = shapes.find((shape) => shape.area === view.area);
  const extent = view.choose("extent", "Show", [
    extentOf(main) < 0.7 * extentOf(all) && ["main", "The main part"],
    ["all", "All areas"],
    own && shapes.length > 2 * NEIGHBOURS && ["near", "Around the chosen area"],
  ].filter(Boolean));
  if (extent !== "near") return extent === "main" ? main : all;
  const distance = ({ centre }) => Math.hypot(centre[0] - own.centre[0], centre[1] - own.centre[1]);
  return frameOf([...shapes].sort((a, b) => distance(a) - distance(b)).slice(0, NEIGHBOURS));
}

// Areas that may have gained or lost get a colour that says neither, unless the reader would rather not.
function setUnsureApart(view, totals, color) {
  const unsure = totals.filter((row) => row.isUnsure && row.value !== null);
  if (!unsure.length) return null;
  const options = [["apart", "Set apart"], ["estimate", "Coloured by their estimate"]];
  const count = `${whole(unsure.length)} of ${many(totals.length, "area")}`;
  if (view.choose("unsure", "Unsure areas", options) !== "apart") return `The direction is unsure in ${count}.`;
  for (const row of unsure) row.shade = UNSURE.name;
  color.scale.domain.push(UNSURE.name);
  color.scale.range.push(UNSURE.map);
  return `Yellow: by the 90% intervals, the direction is unsure in ${count}.`;
}

function map(view) {
  const { totals, who } = areaTotals(view);
  const byArea = new Map(totals.map((row) => [row.area, row]));
  const shapes = (view.study.placed ??= view.study.shapes.map(placed));
  const [left, bottom, right, top] = chosenFrame(view, shapes.filter((shape) => shape.area !== null));
  // Classes are cut on all the areas, so that a colour means the same in every frame.
  const color = classes(view, totals, unitOf(view).title, 0.15, 0.95);
  const unsure = setUnsureApart(view, totals, color);
  const inside = shapes.filter(({ box }) => box[0] < right && box[2] > left && box[1] < top && box[3] > bottom);
  const values = inside.map(({ area, coordinates }) => ({
    type: "Feature",
    geometry: { type: "MultiPolygon", coordinates },
    ...(byArea.get(area) ?? { value: null }),
  }));
  const mapped = new Set(distinct(inside, "area"));
  const shown = totals.filter((row) => mapped.has(row.area));
  const notes = [
    unsure,
    subgroupCaution(view),
    ...cautions(view),
    leftOut(sum(shown, "missing"), sum(shown, "people")),
    shown.length < totals.length && `${many(totals.length - shown.length, "area is", "areas are")} not shown.`,
    values.some((row) => row.value === null) && "Grey: no figure.",
  ];
  const width = view.width - 12;
  const scale = Math.min(width / (right - left), 620 / (top - bottom));
  const mark = { type: "geoshape", clip: true, stroke: "#6b737c", strokeWidth: values.length > 500 ? 0.15 : 0.5, strokeJoin: "round" };
  const chosen = view.extent === "near" ? values.filter((row) => row.area === view.area) : [];
  const title = [`Map of ${subjectOf(view)}`, chosen.length && `around ${chosen[0].label} (outlined)`, view.period, who];
  return chart(view, title, notes, {
    width,
    height: Math.ceil((top - bottom) * scale),
    autosize: "pad",
    projection: { type: "identity", reflectY: true, scale, translate: [(width - (left + right) * scale) / 2, top * scale] },
    layer: [
      { data: { values: values.filter((row) => row.value === null) }, mark: { ...mark, fill: UNKNOWN, stroke: "white" } },
      {
        data: { values: values.filter((row) => row.value !== null) },
        mark: { ...mark, cursor: "pointer" },
        encoding: { color, tooltip: areaTooltip(view, totals) },
      },
      { data: { values: chosen }, mark: { ...mark, filled: false, stroke: "black", strokeWidth: 2 } },
    ],
  });
}
