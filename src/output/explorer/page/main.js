/* global byId, element, button, number, counted, list, Summary, ancestorAt, finerGroups, View, search, groupsWith */
/* global Canvas, GroupMap, Picture, groupDetails, termDetails, stackDetails, totals, homeDetails */

/** All that is shown follows from the address, so a link and Back both restore it. */
class Explorer {
  constructor(data) {
    this.data = data;
    this.summaries = [];
    this.canvas = new Canvas(byId("canvas"));
  }

  /** Changes some parts of the address, and drops the selection unless it is among them. */
  go(changes) {
    const address = new URLSearchParams(location.hash.slice(1));
    for (const [key, value] of Object.entries({ group: "", term: "", box: "", ...changes })) {
      if (value === "") address.delete(key);
      else address.set(key, value);
    }
    if (address.toString() !== location.hash.slice(1)) history.pushState(null, "", `#${address}`);
    this.show();
  }

  goWith(opened, selected) {
    this.go({ open: [...opened].map((group) => group.id).join("_"), group: selected.id });
  }

  /** The opened groups, and those that must open for this one to be a box. */
  openedFor(group) {
    const opened = new Set(this.opened);
    for (let above = group.parent; above?.depth >= this.view.depth && this.canOpen(above); above = above.parent) {
      if (above.same !== group.same) opened.add(above.same);
    }
    return opened;
  }

  canOpen(group) {
    return this.drawing instanceof GroupMap && finerGroups(group)[0]?.depth > this.view.depth;
  }

  select(group) { this.goWith(this.openedFor(group), group); }
  selectTerm({ term }) { this.go({ term }); }
  selectBox({ index }) { this.go({ box: index }); }
  open(group) { this.goWith(this.openedFor(group).add(group.same), group); }

  close(group) {
    this.goWith([...this.opened].filter((other) => ancestorAt(other, group.same.depth) !== group.same), group);
  }

  show() {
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
    this.showSelection(address);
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
    this.drawing.show(this.view);
    byId("legend").textContent = byId("legend").title = this.drawing.legend;
    const undrawn = Drawing === Picture ? [] : groups.filter((group) => !this.drawing.isDrawn(group));
    byId("undrawn").replaceChildren(undrawn.length > 0 ? "No box:" : "", list(undrawn, (group) =>
      button("chip", () => this.select(group), element("span", {}, group.label),
        element("span", { className: "number" }, number(group.size))), 40));
  }

  showSelection(address) {
    const { view, drawing } = this;
    const context = { ...this.data, view, actions: this };
    const group = view.summary.group(address.get("group") ?? "none");
    const term = view.summary.term(address.get("term"));
    const box = drawing instanceof Picture && drawing.boxes[Number.parseInt(address.get("box"))];
    const marked = group ? view.overlapping(group) :
      term ? groupsWith(term, view.groups).map((found) => found.group) : box ? box.groups : [];
    const selection = group ? groupDetails(group, { ...context, isDrawn: marked.some((each) => drawing.isDrawn(each)) }) :
      term ? termDetails(term, context) : box && stackDetails(box, context);
    drawing.mark(marked);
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
      byId("details").focus();
    }, element("span", {}, label), element("span", { className: "number" },
      what === "group" ? `group of ${number(group.size)}` : what)), 50), { id: "matches" }));
  }
}

/** "/" goes to the search; from there, the arrows walk the matches and Enter takes the first. */
function addKeys(explorer) {
  addEventListener("keydown", (event) => {
    if (event.key === "Escape") {
      if (byId("results").hidden) explorer.go({});
      byId("results").hidden = true;
    } else if (event.key === "/" && event.target !== byId("search")) {
      event.preventDefault();
      byId("search").focus();
      byId("search").select();
    }
  });
  addEventListener("pointerdown", (event) => {
    if (!byId("finder").contains(event.target)) byId("results").hidden = true;
  });
  byId("finder").addEventListener("keydown", (event) => {
    const stops = [byId("search"), ...byId("matches").querySelectorAll("button")];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      stops[stops.indexOf(event.target) + step]?.focus();
    } else if (event.key === "Enter" && event.target === stops[0] && !byId("results").hidden) {
      stops[1]?.click();
    }
  });
}

function addThemes() {
  const root = document.documentElement;
  const dark = matchMedia("(prefers-color-scheme: dark)");
  const follow = () => { root.dataset.theme = dark.matches ? "dark" : "light"; };
  follow();
  dark.addEventListener("change", follow);
  byId("theme").addEventListener("click", () => {
    root.dataset.theme = root.dataset.theme === "dark" ? "light" : "dark";
  });
}

function start() {
  const data = JSON.parse(byId("data").textContent);
  const explorer = new Explorer(data);
  const on = (id, event, listener) => byId(id).addEventListener(event, listener);
  byId("title").textContent = data.dataset || "rdfsum";
  document.title = data.dataset ? `${data.dataset} – rdfsum` : "rdfsum";
  byId("summaries").hidden = data.summaries.length < 2;
  byId("summary").append(...data.summaries.map((summary) => element("option", {}, summary.name)));
  on("title", "click", () => explorer.go({ level: "", open: "" }));
  on("summary", "change", ({ target }) => explorer.go({ summary: target.value, level: "", open: "" }));
  on("level", "input", ({ target }) => explorer.go({ level: target.value, open: "" }));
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
