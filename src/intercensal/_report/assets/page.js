// The selectors, and drawing and saving the charts. One study is shown at a time.

const FIGURES = {
  ranking, map, profile, natives, nativesByAge, streams, moves, lifetime, lifetimeStreams, stocks,
  methods, methodsByAge, ratios, censusAges, printed,
};
const BY_AREA = ["profile", "nativesByAge", "methodsByAge", "ratios"];
const SAME_FOR_EVERY_CHOICE = ["censusAges", "printed"];

function selector(name, title, options, value, onChange) {
  const label = document.createElement("label");
  const select = Object.assign(document.createElement("select"), { name });
  for (const [key, text] of options) select.append(new Option(text, key));
  select.value = value;
  select.addEventListener("change", () => onChange(select.value));
  label.append(title, select);
  return label;
}

class StudyPage {
  constructor(article, study) {
    Object.assign(this, { article, study, choices: {}, charts: new Map(), queue: Promise.resolve(), waiting: 0 });
    this.figures = [...article.querySelectorAll("figure")];
    const all = (name) => [...new Set(Object.values(study.frames).flatMap((rows) => distinct(rows, name)))].filter(Boolean);
    const areas = (study.frames.areas ?? []).filter((row) => row.is_detailed && study.frames.cohorts);
    const subgroups = all("subgroup").filter((name) => name !== "all").sort(alphabetical);
    const hasRates = study.frames.totals?.some((row) => row.mean);
    const byCensus = isLifetime({ study, period: Object.keys(study.periods)[0] });
    const periods = byCensus ? Object.keys(study.periods) : all("period").sort();

    this.addControl("period", byCensus ? "Census" : "Interval", periods.map((period) => [period, period]), Object.keys(study.periods)[0]);
    this.addControl("subgroup", "Subgroup", subgroups.length > 1 ? [["", "All together"], ...subgroups.map((name) => [name, name])] : []);
    const named = areas.map((row) => [row.area, row.label]).sort((a, b) => alphabetical(a[1], b[1]));
    this.addControl("area", "Area, for charts by age", named, areas.find((row) => row.rank === 1)?.area);
    this.addControl("measure", "Measure", hasRates ? [["persons", "Persons"], ["rate", byCensus ? "Per 100 residents" : "Per 100 of mean population"]] : []);
  }

  addControl(name, title, options, first = options[0]?.[0]) {
    this.choices[name] = first;
    if (options.length < 2) return;
    this.article.querySelector(".controls").append(selector(name, title, options, first, (value) => this.choose(name, value)));
  }

  choose(name, value) {
    this.choices[name] = value;
    const byArea = [...BY_AREA, this.choices.extent === "near" && "map"];
    const changes = (figure) => (name === "area" ? byArea.includes(figure) : !SAME_FOR_EVERY_CHOICE.includes(figure));
    this.draw(this.figures.filter((figure) => changes(figure.dataset.figure)));
  }

  pickArea(area) {
    const select = this.article.querySelector("select[name=area]");
    if (![...(select?.options ?? [])].some((option) => option.value === area)) return;
    select.value = area;
    this.choose("area", area);
  }

  // One chart at a time, with a pause between them, so that the page keeps answering.
  draw(figures = this.figures) {
    this.width = this.article.clientWidth;
    this.article.setAttribute("aria-busy", true);
    this.waiting += 1;
    for (const figure of figures) {
      this.queue = this.queue
        .then(() => this.drawFigure(figure))
        .catch((error) => {
          figure.querySelector(".chart").textContent = `This chart could not be drawn: ${error.message}`;
          console.error(error);
        })
        .then(() => new Promise((resume) => setTimeout(resume)));
    }
    this.queue = this.queue.then(() => this.article.setAttribute("aria-busy", --this.waiting > 0));
  }

  async drawFigure(figure) {
    const [tools, holder] = [figure.querySelector(".tools"), figure.querySelector(".chart")];
    const controls = [];
    // A chart's own selector, whose options may depend on the other choices.
    const choose = (name, title, options, first = options[0][0]) => {
      const value = options.some(([key]) => key === this.choices[name]) ? this.choices[name] : first;
      const redraw = (picked) => {
        this.choices[name] = picked;
        this.draw(this.figures.filter((other) => other.querySelector(`select[name=${name}]`)));
      };
      if (options.length > 1) controls.push(selector(name, title, options, value, redraw));
      return value;
    };
    const spec = FIGURES[figure.dataset.figure]({ ...this.choices, study: this.study, width: this.width, choose });

    this.charts.get(figure)?.finalize();
    this.charts.delete(figure);
    figure.hidden = !spec;
    if (spec && typeof spec === "object") {
      // Drawn aside and then swapped in, so that the page doesn't jump.
      const fresh = document.createElement("div");
      const drawn = await vegaEmbed(fresh, spec, { mode: "vega-lite", renderer: "svg", actions: false });
      drawn.view.addEventListener("click", (_, item) => this.pickArea(item?.datum?.area));
      fresh.setAttribute("aria-label", spec.title.text.join(" "));
      holder.replaceChildren(fresh);
      this.charts.set(figure, drawn);
      if (holder.scrollWidth > holder.clientWidth + 20) {
        controls.push(Object.assign(document.createElement("span"), { className: "aside", textContent: "Scroll sideways for the rest." }));
      }
      controls.push(saveButton(drawn.view, `${this.study.name} ${spec.title.text.join(" ")}`));
    } else {
      holder.textContent = spec ?? "";
    }
    const focused = tools.contains(document.activeElement) && document.activeElement.name;
    tools.replaceChildren(...controls);
    if (focused) tools.querySelector(`[name=${focused}]`)?.focus();
  }
}

function saveButton(view, title) {
  const button = Object.assign(document.createElement("button"), { textContent: "Save as SVG" });
  button.addEventListener("click", async () => {
    const href = URL.createObjectURL(new Blob([await view.toSVG()], { type: "image/svg+xml" }));
    const download = `${title.replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, 100).toLowerCase()}.svg`;
    Object.assign(document.createElement("a"), { href, download }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
  });
  return button;
}

const articles = [...document.querySelectorAll("article")];
const studySelect = document.querySelector("select[name=study]");
const pages = new Map();

async function showStudy() {
  const wanted = articles.find((article) => `#${encodeURIComponent(article.dataset.study)}` === location.hash) ?? articles[0];
  for (const article of articles) article.hidden = article !== wanted;
  if (studySelect) studySelect.value = wanted.dataset.study;
  if (!pages.has(wanted)) pages.set(wanted, loadStudy(wanted).then((study) => new StudyPage(wanted, study)));
  const page = await pages.get(wanted);
  if (!wanted.hidden && page.width !== wanted.clientWidth) page.draw();
}

studySelect?.addEventListener("change", () => (location.hash = encodeURIComponent(studySelect.value)));
addEventListener("hashchange", showStudy);
let resizing;
addEventListener("resize", () => {
  clearTimeout(resizing);
  resizing = setTimeout(showStudy, 200);
});
showStudy();
