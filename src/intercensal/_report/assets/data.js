// A study's figures, and sums over them. The scripts of this folder are joined into one module.

async function loadStudy(article) {
  const packed = atob(article.querySelector("script").textContent);
  const bytes = new Uint8Array(packed.length).map((_, i) => packed.charCodeAt(i));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  const study = await new Response(stream).json();
  for (const [name, columns] of Object.entries(study.frames)) study.frames[name] = toRows(columns);
  study.labels = new Map((study.frames.areas ?? []).map((row) => [row.area, row.label]));
  return study;
}

function toRows(columns) {
  const rows = Object.values(columns)[0].values.map(() => ({}));
  for (const [name, { values, labels }] of Object.entries(columns)) {
    values.forEach((value, i) => (rows[i][name] = labels ? labels[value] : value));
  }
  return rows;
}

const distinct = (rows, name) => [...new Set(rows.map((row) => row[name]))];
const alphabetical = new Intl.Collator("en", { numeric: true }).compare;
const labelOf = (study, area) => study.labels.get(area) ?? area;

const isLifetime = ({ study, period }) => study.periods[period]?.basis === "lifetime";

function groups(rows, ...names) {
  const found = new Map();
  for (const row of rows) {
    const key = names.map((name) => row[name]).join("\0");
    found.has(key) ? found.get(key).push(row) : found.set(key, [row]);
  }
  return [...found.values()];
}

// Passes over nulls, so the caller must say how many there were.
function sum(rows, name) {
  const known = rows.filter((row) => row[name] !== null);
  return known.length ? known.reduce((total, row) => total + row[name], 0) : null;
}

// The rows of a frame for the chosen interval or census and subgroup, with words for whom they cover.
function chosenRows({ study, period, census, subgroup }, frame) {
  const rows = (study.frames[frame] ?? []).filter((row) => (row.census ? row.census === census : row.period === period));
  const subgroups = distinct(rows, "subgroup");
  if (subgroups.includes(subgroup)) {
    return { rows: rows.filter((row) => row.subgroup === subgroup), who: subgroup };
  }
  const isPartial = study.covered && ["streams", "natives", "lifetime", "lifetimeStreams", "stocks"].includes(frame);
  if (subgroups.join() === "all") {
    const together = subgroup ? "not split by subgroup" : "";
    return { rows, who: isPartial ? `${study.covered.replace(/\s*;\s*/g, " and ")} only` : together };
  }
  if (subgroup) return { rows: [], who: subgroup };
  return { rows, who: subgroups.length > 2 ? `${subgroups.length} subgroups together` : subgroups.join(" and ") };
}

function agesOf(rows) {
  const byAge = groups(rows, "age").map(([first]) => first);
  return byAge.sort((a, b) => (a.age_from ?? 999) - (b.age_from ?? 999)).map((row) => row.age);
}

// The largest gains and losses, in order.
function extremes(rows, most) {
  const sorted = [...rows].sort((a, b) => b.value - a.value);
  if (sorted.length <= most) return sorted;
  return [...sorted.slice(0, most / 2), ...sorted.slice(-most / 2)];
}
