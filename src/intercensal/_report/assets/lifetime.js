// What a table of birthplaces tells without ages: migrants at each census, and the change between two.

const LIFETIME = { title: "Lifetime migrants (persons)", format: ",.0f" };

// The view at one census. A study with nothing but such censuses chooses it at the top of the page.
function atCensus(view) {
  if (isLifetime(view)) return { ...view, census: view.period };
  const years = distinct(view.study.frames.lifetime, "census").sort(alphabetical);
  const first = years.find((year) => view.period?.endsWith(year)) ?? years.at(-1);
  return { ...view, census: view.choose("census", "Census", years.map((year) => [year, year]), first) };
}

function lifetime(view) {
  if (!view.study.frames.lifetime) return null;
  view = atCensus(view);
  const { rows, who } = chosenRows(view, "lifetime");
  if (rows.every((row) => row.arrived === null && row.departed === null)) return NOTHING_HERE;
  const names = [["arrived", "Living here, born elsewhere"], ["departed", "Born here, living elsewhere"]];
  const { notes, place, plot } = pairs(view, rows, names, (parts) => sum(parts, "arrived") - sum(parts, "departed"), LIFETIME);
  return chart(view, ["Lifetime in-migrants and out-migrants", place, view.census, who], [...notes, "Those born abroad are left out.", auditCaution(view.study)], plot);
}

const lifetimeStreams = (view) => view.study.frames.lifetimeStreams && matrix(atCensus(view), "lifetimeStreams", {
  title: "Lifetime migrants by birthplace",
  source: "Born in",
  unit: LIFETIME.title,
  notes: ["Counted at the census: those who survived and had not gone back.", auditCaution(view.study)],
  hasLosses: false,
});

function stocks(view) {
  const { rows, who } = chosenRows(view, "stocks");
  if (rows.every((row) => row.in_born === null && row.out_born === null)) return null;
  const { notes, place, plot } = pairs(view, rows, NATIVES, nativeBalance, PERSONS);
  const method = "The change in each stock of lifetime migrants, less deaths at one survival ratio.";
  return chart(view, ["Net migration from birthplace stocks", place, view.period, who], [method, ...notes, auditCaution(view.study)], plot);
}
