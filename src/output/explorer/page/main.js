/* global byId, element, button, number, counted, list, Summary, ancestorAt, finerGroups, View, search, groupsWith */
/* global Canvas, GroupMap, Picture, groupDetails, termDetails, stackDetails, totals, homeDetails, addKeys */

/** All that is shown follows from the address, so a link and Back both restore it. */
class Explorer {
  constructor(data) {
    this.data = data;
    this.summaries = [];
    /** The terms whose children the trees show. */
    this.expanded = new Set();
    this.canvas = new Canvas(byId("canvas"));
  }

  /** Changes some parts of the address, and drops the selection unless it is among them. */
  go(changes, { sameStep = false, reveals = true } = {}) {
    const address = new URLSearchParams(location.hash.slice(1));
    for (const [key, value] of Object.entries({ group: "", term: "", box: "", ...changes })) {
      if (value === "") address.delete(key);
      else address.set(key, value);
    }
    if (address.toString() !== location.hash.slice(1)) history[sameStep ? "replaceState" : "pushState"](null, "", `#${address}`);
    this.show(reveals);
  }

  goWith(opened, selected, reveals = true) {
    this.go({ open: [...opened].map((group) => group.id).join("_"), group: selected.id }, { reveals });
  }

  /** The opened groups, and those that must open for this one to be a box. */
  openedFor(group) {
    const above = [];
    for (let each = group.parent; each?.depth >= this.view.depth && this.canOpen(each); each = each.parent) {
      if (each.same !== group.same) above.unshift(each.same);
    }
    return new Set([...this.opened, ...above]);
  }

  canOpen(group) {
    return this.drawing instanceof GroupMap && finerGroups(group)[0]?.depth > this.view.depth;
  }

  /** A box that is clicked stays under the pointer. A key takes the reader on to its details. */
  select(group, event) {
    this.goWith(this.openedFor(group), group, !event?.detail);
    if (!event?.detail) this.enterDetails();
  }

  selectTerm({ term }) {
    this.go({ term });
    this.enterDetails();
  }

  /** On a phone the panel is part of the page, and the reader may be far below its top. */
  enterDetails() {
    byId("details").focus({ preventScroll: true });
    if (matchMedia("(width < 900px)").matches) byId("details").scrollIntoView();
  }

  /** Drops the selection, and gives the focus back to its box. */
  leave() {
    const shape = byId("canvas").querySelector(".selected");
    this.go({});
    (shape?.querySelector(".title") ?? shape ?? byId("canvas")).focus({ preventScroll: true });
  }

  selectBox({ index }) { this.go({ box: index }); }
  open(group) { this.goWith(this.openedFor(group).add(group.same), group, false); }

  close(group) {
    this.goWith([...this.opened].filter((other) => ancestorAt(other, group.same.depth) !== group.same), group);
  }

  show(reveals = true) {
    const address = new URLSearchParams(location.hash.slice(1));
    const index = Math.max(0, this.data.summaries.findIndex(({ name }) => name === address.get("summary")));
    const summary = this.summaries[index] ??= new Summary(this.data.summaries[index]);
    const level = Number.parseInt(address.get("level"));
    const depth = summary.levels[level] ? level : summary.stored;
    this.opened = new Set((address.get("open") ?? "").split("_").map((id) => summary.group(id)?.same).filter(Boolean));
    const key = [index, depth, address.get("open")].join();
    const hadFocus = byId("canvas").contains(document.activeElement) || byId("details").contains(document.activeElement);
    if (key !== this.drawn) this.draw(summary, depth);
    this.drawn = key;
    byId("summary").selectedIndex = index;
    this.showSelection(address, reveals);
    if (hadFocus && document.activeElement === document.body) byId("details").focus({ preventScroll: true });
  }

  draw(summary, depth) {
    this.view = new View(summary, depth, this.opened);
    const Drawing = summary.picture && depth === summary.stored ? Picture : GroupMap;
    if (!(this.drawing instanceof Drawing)) this.drawing = new Drawing(this.canvas, this);
    const { groups } = this.view;
    const count = summary.overview ? groups.filter((group) => group.literals < group.size).length : groups.length;
    byId("totals").replaceChildren(...totals(summary));
    byId("levels").hidden = summary.levels.length < 2;
    byId("shown").textContent = summary.overview ? counted(count, "group") : "";
    Object.assign(byId("level"), { max: summary.levels.length - 1, value: depth, ariaValueText: counted(count, "group") });
    byId("undrawn").hidden = Drawing === Picture;
    byId("legend").textContent = Drawing.legend;
    this.drawing.show(this.view, this.opened);
    const undrawn = Drawing === Picture ? [] : groups.filter((group) => !this.drawing.isDrawn(group));
    byId("undrawn").replaceChildren(undrawn.length > 0 ? "No box:" : "", list(undrawn, (group) =>
      button("chip", () => this.select(group), element("span", {}, group.label),
        element("span", { className: "number" }, number(group.size))), 40));
  }

  showSelection(address, reveals) {
    const { view, drawing } = this;
    const context = { ...this.data, view, actions: this };
    const group = view.summary.group(address.get("group") ?? "none");
    const term = view.summary.term(address.get("term"));
    const box = drawing instanceof Picture && drawing.boxes[Number.parseInt(address.get("box"))];
    const marked = group ? view.overlapping(group) :
      term ? groupsWith(term, view.groups).map((found) => found.group) : box ? box.groups : [];
    const selection = group ? groupDetails(group, { ...context, isDrawn: marked.some((each) => drawing.isDrawn(each)) }) :
      term ? termDetails(term, context) : box && stackDetails(box, context);
    drawing.mark(marked, reveals);
    byId("details").replaceChildren(...selection ?
      [button("link", () => this.go({}), "← The whole dataset"), ...selection] : homeDetails(context));
    byId("details").scrollTop = 0;
  }

  search() {
    const text = byId("search").value;
    byId("results").hidden = text.trim() === "";
    if (byId("results").hidden) return;
    const found = search(this.view.summary, this.view.depth, text);
    byId("found").textContent = counted(found.length, "match", "matches");
    byId("matches").replaceWith(Object.assign(list(found, ({ what, label, group, term }) => button("item", () => {
      byId("results").hidden = true;
      if (group) this.select(group);
      else this.selectTerm(term);
    }, element("span", {}, label), element("span", { className: "number" },
      what === "group" ? `group of ${number(group.size)}` : what)), 50), { id: "matches" }));
  }
}

function addThemes() {
  const root = document.documentElement;
  const dark = matchMedia("(prefers-color-scheme: dark)");
  // A browser may refuse storage to a file.
  const stored = (use) => { try { return use(localStorage); } catch { return null; } };
  const follow = () => { root.dataset.theme = stored((store) => store.getItem("rdfsum-theme")) ?? (dark.matches ? "dark" : "light"); };
  follow();
  dark.addEventListener("change", follow);
  byId("theme").addEventListener("click", () => {
    root.dataset.theme = root.dataset.theme === "dark" ? "light" : "dark";
    stored((store) => store.setItem("rdfsum-theme", root.dataset.theme));
  });
}

function start() {
  const data = JSON.parse(byId("data").textContent);
  const explorer = new Explorer(data);
  const on = (id, event, listener) => byId(id).addEventListener(event, listener);
  const title = data.summaries[0].description?.about[0] || data.dataset;
  byId("title").textContent = title || "rdfsum";
  document.title = title ? `${title} – rdfsum` : "rdfsum";
  byId("summaries").hidden = data.summaries.length < 2;
  byId("summary").append(...data.summaries.map((summary) => element("option", {}, summary.name)));
  on("title", "click", () => explorer.go({ level: "", open: "" }));
  on("summary", "change", ({ target }) => explorer.go({ summary: target.value, level: "", open: "" }));
  let sliding = false;
  on("level", "input", ({ target }) => {
    explorer.go({ level: target.value, open: "" }, { sameStep: sliding });
    sliding = true;
  });
  for (const end of ["change", "pointerup", "blur"]) on("level", end, () => { sliding = false; });
  on("search", "input", () => explorer.search());
  on("search", "focus", () => explorer.search());
  on("zoom-in", "click", () => explorer.canvas.zoom(1.25));
  on("zoom-out", "click", () => explorer.canvas.zoom(0.8));
  on("zoom-fit", "click", () => explorer.canvas.fit());
  addEventListener("popstate", () => explorer.show());
  addKeys(explorer);
  addThemes();
  explorer.show();
}

start();
