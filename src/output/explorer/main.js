/* global Summary, Canvas, element, counted, appendInPages, groupItem, nodeDetails, stackDetails */

const byId = (id) => document.getElementById(id);

/** Ties the list, the diagram and the details together. */
class Explorer {
  constructor(data) {
    this.data = data;
    this.dataset = data.dataset;
    this.models = new Map();
    this.select = (node) => this.showDetails(nodeDetails(node, this), node.box, node);
    this.canvas = new Canvas(byId("canvas"), (box) => {
      if (box.nodes.length === 1) this.select(box.nodes[0]);
      else this.showDetails(stackDetails(box, this), box, null);
    });
  }

  open(index) {
    if (!this.models.has(index)) this.models.set(index, new Summary(this.data.summaries[index]));
    this.summary = this.models.get(index);
    const { groups, edgeCount, stale } = this.summary;
    byId("totals").replaceChildren(`${counted(groups.length, "group")}, ${counted(edgeCount, "edge")}`,
      stale ? element("span", { className: "stale" }, " Stale: the triples have changed since.") : "");
    this.canvas.show(this.summary);
    this.search();
    this.showDetails([element("h2", {}, "Choose a group"), element("p", {},
      "Click a box, or a group in the list, which also has those that are not drawn. " +
      "Drag to pan and scroll to zoom; on the keyboard, use the arrows, + and −.")], null, null);
  }

  search() {
    const text = byId("search").value;
    const found = this.summary.search(text);
    byId("found").textContent = counted(found.length, "group");
    byId("groups").replaceChildren();
    appendInPages(byId("groups"), found, (group) => groupItem(group, this.select),
      { first: 300, wrap: (button) => element("li", {}, button) });
    this.canvas.highlight(text.trim() === "" ? null : new Set(found.map((group) => group.box)));
  }

  showDetails(parts, box, node) {
    const details = byId("details");
    const hadFocus = details.contains(document.activeElement);
    details.replaceChildren(...parts);
    details.scrollTop = 0;
    if (hadFocus) details.focus();
    this.canvas.select(box);
    for (const button of byId("groups").querySelectorAll("button")) {
      button.setAttribute("aria-current", button.group === node);
    }
  }
}

/** "/" goes to the search; from there, the arrows walk the list and Enter takes its first group. */
function addKeys() {
  addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.target === byId("search")) return;
    event.preventDefault();
    byId("search").focus();
  });
  document.querySelector("nav").addEventListener("keydown", (event) => {
    const stops = [byId("search"), ...byId("groups").querySelectorAll("button")];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      stops[stops.indexOf(event.target) + step]?.focus();
    } else if (event.key === "Enter" && event.target === stops[0]) {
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
  byId("title").textContent = data.dataset || "rdfsum";
  document.title = `${data.dataset} – rdfsum`;
  byId("summary").append(...data.summaries.map((summary) => element("option", {}, summary.name)));
  byId("summary").addEventListener("change", (event) => explorer.open(event.target.selectedIndex));
  byId("search").addEventListener("input", () => explorer.search());
  byId("zoom-in").addEventListener("click", () => explorer.canvas.zoom(1.25));
  byId("zoom-out").addEventListener("click", () => explorer.canvas.zoom(0.8));
  byId("zoom-fit").addEventListener("click", () => explorer.canvas.fit());
  addKeys();
  addThemes();
  explorer.open(0);
}

start();
