/* exported Picture */

/** A diagram that Graphviz laid out, whose boxes can be selected. */
class Picture {
  static legend = "";

  constructor(canvas, actions) {
    Object.assign(this, { canvas, actions });
  }

  show({ summary }) {
    const parsed = new DOMParser().parseFromString(summary.picture.svg, "image/svg+xml");
    const svg = document.importNode(parsed.documentElement, true);
    for (const tooltip of svg.querySelectorAll("title")) tooltip.remove();
    const { width, height } = svg.viewBox.baseVal;
    svg.setAttribute("width", width);
    svg.setAttribute("height", height);
    const fontSize = Math.min(14, ...[...svg.querySelectorAll("text")].map((text) => Number(text.getAttribute("font-size"))));
    this.canvas.show(svg, { left: 0, top: 0, width, height }, { x: 0, y: 0, fontSize });
    const { groups } = summary.levels[summary.stored];
    this.boxes = summary.picture.boxes.map(([title, count, places], i) =>
      ({ index: i, title, count, groups: places.map((place) => groups[place]), shape: svg.getElementById(`box${i}`) }));
    for (const box of this.boxes) {
      const select = () => box.count === 1 && box.groups.length === 1 ?
        this.actions.select(box.groups[0]) : this.actions.selectBox(box);
      box.shape.setAttribute("tabindex", "0");
      box.shape.setAttribute("role", "button");
      box.shape.addEventListener("click", select);
      box.shape.addEventListener("keydown", (event) => (event.key === "Enter" || event.key === " ") && select());
    }
  }

  mark(groups, reveals) {
    const wanted = new Set(groups);
    const marked = this.boxes.filter((box) => box.groups.some((group) => wanted.has(group)));
    for (const box of this.boxes) box.shape.classList.toggle("selected", marked.includes(box));
    if (marked.length > 0 && reveals) this.canvas.reveal(marked[0].shape);
  }

  isDrawn(group) {
    return this.boxes.some((box) => box.groups.includes(group));
  }
}
