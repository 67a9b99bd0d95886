/* global element, button, breakable, number, counted, percent, finerGroups, arrange, mainArrows, arrowsAround, drawArrows */
/* exported GroupMap */

const CELL = { width: 300, height: 152 };
const BOX_WIDTH = 212;
const USUAL_BOXES = 20;
const MOST_BOXES = 80;

/** Literals are never a box. Of the rest, the parts of opened groups and those that say most are. */
function chooseBoxes(view) {
  const things = view.groups.filter((group) => group.literals < group.size)
    .sort((a, b) => b.weight + b.size - a.weight - a.size);
  const whole = things.filter((group) => !view.familyOf.has(group));
  const room = Math.min(Math.max(USUAL_BOXES, Math.floor(2 * whole.length / 3)), MOST_BOXES);
  const chosen = new Set(whole.length <= room + 2 ? whole : whole.slice(0, room));
  return things.filter((group) => chosen.has(group) || view.familyOf.has(group));
}

/** The grid that shows so many boxes largest in a frame. Its cells grow into any height that is left. */
function gridFor(count, frame) {
  let best = { scale: 0 };
  for (let columns = 1; columns <= count + 1; ++columns) {
    const rows = Math.ceil(count * 1.1 / columns);
    const scale = Math.min(frame.clientWidth / (columns * CELL.width - 60), frame.clientHeight / (rows * CELL.height));
    if (scale > best.scale) best = { columns, rows, scale };
  }
  return { ...best, height: Math.min(frame.clientHeight / Math.min(best.scale, 1.1) / best.rows, 250) };
}

/** What a property leads to, in a word or two. */
function valuesOf(group, use, links) {
  const target = links.find((link) => link.from === group && link.property === use.term)?.to;
  if (target === group) return "→ itself";
  if (target && target.literals === 0) return target.weight === 0 ? "link" : `→ ${target.label.replace(/ \(.*/, "")}`;
  const literal = use.values.filter(({ what }) => what !== "IRIs" && what !== "blank nodes")
    .reduce((a, b) => b.triples > a.triples ? b : a, { triples: 0, what: "" });
  return literal.what.replace(/^text in .*/, "text");
}

/** An overview as boxes and arrows, laid out in the page so that any box can open. */
class GroupMap {
  constructor(canvas, actions) {
    Object.assign(this, { canvas, actions, homes: new Map() });
  }

  show(view) {
    this.view = view;
    this.boxes = chooseBoxes(view);
    this.arrows = mainArrows(view.links, this.boxes);
    const grid = gridFor(this.boxes.length, this.canvas.frame);
    const cells = this.place(grid);
    const room = Math.floor((grid.height - 100) / 17);
    const largest = this.boxes.reduce((most, group) => Math.max(most, group.size), 1);
    this.shapes = new Map(this.boxes.map((group) => [group, this.box(group, room, largest)]));
    this.layer = element("div", { className: "arrows" });
    const sheet = element("div", { className: "map" }, ...this.families(cells, grid), this.layer, ...this.shapes.values());
    const span = (axis) => Math.max(0, ...cells.map((cell) => cell[axis])) + 1;
    this.canvas.show(sheet, span("x") * CELL.width - 60, span("y") * grid.height);
    this.places = new Map([...this.shapes].map(([group, shape], i) => [group, {
      x: (cells[i].x + 0.5) * CELL.width - 30, y: (cells[i].y + 0.5) * grid.height,
      width: BOX_WIDTH, height: shape.offsetHeight,
    }]));
    for (const [group, { x, y }] of this.places) {
      Object.assign(this.shapes.get(group).style, { left: `${x}px`, top: `${y}px` });
    }
  }

  /** A box stays near where it was, or where the group that it came from was. */
  place({ columns, rows }) {
    const { boxes } = this;
    const ties = this.arrows.map(({ from, to }) => [boxes.indexOf(from), boxes.indexOf(to), 1]);
    const families = boxes.map((group) => this.view.familyOf.get(group));
    for (const [i, family] of families.entries()) {
      const kin = [...families.keys()].filter((j) => family && families[j] === family);
      for (const j of kin) if (j < i) ties.push([i, j, Math.max(1.01, 14 / kin.length)]);
    }
    const homeOf = (group) => group && (this.homes.get(group.same) ?? homeOf(group.parent));
    const cells = arrange(boxes.length, ties, boxes.map(homeOf), columns, rows);
    this.homes = new Map(boxes.map((group, i) =>
      [group.same, { x: (cells[i].x + 0.5) / columns, y: (cells[i].y + 0.5) / rows }]));
    const [left, top] = ["x", "y"].map((axis) => Math.min(...cells.map((cell) => cell[axis])));
    return cells.map(({ x, y }) => ({ x: x - left, y: y - top }));
  }

  /** The parts of an opened group share a tinted ground, whose first cell has the button that closes it. */
  families(cells, { height }) {
    const hues = new Map();
    const inReadingOrder = [...cells.keys()].sort((i, j) => cells[i].y - cells[j].y || cells[i].x - cells[j].x);
    return inReadingOrder.filter((i) => this.view.familyOf.has(this.boxes[i])).map((i) => {
      const family = this.view.familyOf.get(this.boxes[i]);
      const ground = element("div", { className: "family" });
      if (!hues.has(family)) {
        hues.set(family, 45 + 97 * hues.size);
        ground.append(button("close", () => this.actions.close(family), `✕ ${family.label}`));
        ground.firstChild.ariaLabel = `Close ${family.label}`;
      }
      ground.style.cssText = `--hue: ${hues.get(family)}; left: ${cells[i].x * CELL.width - 30}px; ` +
        `top: ${cells[i].y * height}px; width: ${CELL.width}px; height: ${height}px`;
      return ground;
    });
  }

  /** What every box has, as a label, says less than what only this one has. */
  rows(group, room) {
    const isArrow = (use) => this.arrows.some(({ from, links }) => from === group && links[0].property === use.term);
    const sharers = (use) => this.boxes.filter((box) => box.outgoing.some((other) => other.term === use.term)).length;
    return group.outgoing.slice(0, 30)
      .filter((use) => !use.term.types && 10 * (use.members ?? group.size) >= group.size)
      .map((use) => ({ use, merit: use.members / sharers(use) ** 0.25 / (isArrow(use) ? 20 : 1) }))
      .sort((a, b) => b.merit - a.merit).slice(0, room).sort((a, b) => b.use.members - a.use.members)
      .map(({ use }) => element("div", { className: "row", title: use.term.label },
        element("span", {}, use.term.label.replace(/ \([^()]*\)$/, "")),
        element("span", { className: "faint" }, valuesOf(group, use, this.view.links)),
        element("span", { className: "number" }, percent(use.members, group.size))));
  }

  box(group, room, largest) {
    const parts = finerGroups(group).length;
    const open = () => parts > 0 && this.actions.open(group);
    const title = button("title", null, ...breakable(group.label));
    title.title = group.label;
    const opener = button("open", (event) => {
      event.stopPropagation();
      open();
    }, `${parts} parts ▸`);
    opener.ariaLabel = `Open ${group.label}`;
    const head = element("div", { className: "head" }, title,
      element("div", { className: "size" }, number(group.size), parts > 0 ? opener : ""));
    head.style.setProperty("--weight", `${100 * (Math.log(1 + group.size) / Math.log(1 + largest)) ** 2}%`);
    const shape = element("div", { className: "box node", ondblclick: open, onclick: () => this.actions.select(group) },
      head, ...this.rows(group, room - (group.label.length > 24 ? 1 : 0)));
    shape.style.width = `${BOX_WIDTH}px`;
    return shape;
  }

  /** Marks some groups. If that is one box, its own links take the place of the main ones. */
  mark(groups) {
    const marked = groups.filter((group) => this.shapes.has(group));
    const arrows = marked.length === 1 ? arrowsAround(marked[0], this.view.links, this.boxes) : this.arrows;
    const near = new Set(marked.length === 1 ? arrows.flatMap(({ from, to }) => [from, to]) : []);
    for (const [group, shape] of this.shapes) {
      shape.classList.toggle("selected", marked.includes(group));
      shape.classList.toggle("dimmed", marked.length > 0 && !marked.includes(group) && !near.has(group));
    }
    drawArrows(this.layer, arrows, this.places);
    if (marked.length > 0) this.canvas.reveal(this.shapes.get(marked[0]));
  }

  isDrawn(group) {
    return this.shapes.has(group);
  }

  get legend() {
    return `Darker is more members. Rows: values, and the share of members. Arrows: the ${counted(this.arrows.length, "main link")}, with triples.`;
  }
}
