/* exported Canvas */

/** The diagram, which pans and zooms by pointer and by keyboard. */
class Canvas {
  constructor(frame) {
    this.frame = frame;
    frame.addEventListener("wheel", (event) => {
      event.preventDefault();
      const { left, top } = frame.getBoundingClientRect();
      this.zoom(Math.exp(-event.deltaY / 500), event.clientX - left, event.clientY - top);
    }, { passive: false });
    frame.addEventListener("pointerdown", (event) => this.drag(event));
    frame.addEventListener("keydown", (event) => this.press(event));
    // Focus would otherwise scroll the frame itself, and leave our coordinates behind.
    frame.addEventListener("scroll", () => frame.scrollTo(0, 0));
    frame.addEventListener("click", (event) => this.dragged && event.detail > 0 && event.stopPropagation(), true);
    frame.addEventListener("focusin", ({ target }) => target.matches(":focus-visible") && this.reveal(target));
    addEventListener("resize", () => this.fit());
  }

  show(content, width, height) {
    Object.assign(this, { content, width, height });
    this.frame.replaceChildren(content);
    this.fit();
  }

  fit() {
    const { clientWidth, clientHeight } = this.frame;
    this.scale = Math.min(clientWidth / this.width, clientHeight / this.height, 1.4);
    this.x = (clientWidth - this.width * this.scale) / 2;
    this.y = (clientHeight - this.height * this.scale) / 2;
    this.pan(0, 0);
  }

  pan(dx, dy) {
    this.x += dx;
    this.y += dy;
    this.content.style.transform = `translate(${this.x}px, ${this.y}px) scale(${this.scale})`;
  }

  /** The point (x, y) of the frame stays where it is. */
  zoom(factor, x = this.frame.clientWidth / 2, y = this.frame.clientHeight / 2) {
    const change = Math.min(Math.max(this.scale * factor, 0.02), 8) / this.scale;
    this.scale *= change;
    this.pan((x - this.x) * (1 - change), (y - this.y) * (1 - change));
  }

  reveal(shape) {
    const inner = shape.getBoundingClientRect();
    const outer = this.frame.getBoundingClientRect();
    const inside = inner.left >= outer.left && inner.right <= outer.right &&
      inner.top >= outer.top && inner.bottom <= outer.bottom;
    if (inside) return;
    this.pan((outer.left + outer.right - inner.left - inner.right) / 2,
      (outer.top + outer.bottom - inner.top - inner.bottom) / 2);
  }

  drag(start) {
    const done = new AbortController();
    let last = start;
    this.dragged = false;
    addEventListener("pointermove", (event) => {
      this.dragged ||= Math.hypot(event.clientX - start.clientX, event.clientY - start.clientY) > 4;
      if (!this.dragged) return;
      this.pan(event.clientX - last.clientX, event.clientY - last.clientY);
      last = event;
    }, { signal: done.signal });
    for (const end of ["pointerup", "pointercancel"]) {
      addEventListener(end, () => done.abort(), { signal: done.signal });
    }
  }

  press(event) {
    const STEP = 60;
    const action = {
      "ArrowLeft": () => this.pan(STEP, 0),
      "ArrowRight": () => this.pan(-STEP, 0),
      "ArrowUp": () => this.pan(0, STEP),
      "ArrowDown": () => this.pan(0, -STEP),
      "+": () => this.zoom(1.25),
      "=": () => this.zoom(1.25),
      "-": () => this.zoom(0.8),
      "0": () => this.fit(),
    }[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  }
}
