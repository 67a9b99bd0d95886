/* exported Canvas */

/** No text is smaller than this, in pixels, unless the reader zooms out. */
const SMALLEST_TEXT = 11.05;

/** The diagram, which pans and zooms by pointer and by keyboard. */
class Canvas {
  constructor(frame) {
    Object.assign(this, { frame, pointers: new Map() });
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
    addEventListener("pointermove", (event) => this.move(event));
    for (const end of ["pointerup", "pointercancel"]) addEventListener(end, ({ pointerId }) => this.pointers.delete(pointerId));
    // A phone's bars resize the window as one scrolls.
    addEventListener("resize", () => frame.clientWidth !== this.frameWidth && this.open());
  }

  /** `bounds` has the content's left, top, width and height. `start` has the x and y to open on, and the smallest fontSize. */
  show(content, bounds, start, keepsPlace) {
    Object.assign(this, { content, bounds, start });
    this.frame.replaceChildren(content);
    if (keepsPlace) this.pan(0, 0);
    else this.open();
  }

  /** Shows all if that can be read, and else a part. */
  open() {
    this.fit(SMALLEST_TEXT / this.start.fontSize);
  }

  fit(least = 0) {
    const { clientWidth, clientHeight } = this.frame;
    const { left, top, width, height } = this.bounds;
    this.frameWidth = clientWidth;
    this.scale = Math.max(least, Math.min(clientWidth / width, clientHeight / height, 1.4));
    const offset = (room, from, size, wanted) => size * this.scale <= room + 1 ? (room - size * this.scale) / 2 - from * this.scale :
      Math.min(-from * this.scale, Math.max(room - (from + size) * this.scale, room / 2 - wanted * this.scale));
    this.x = offset(clientWidth, left, width, this.start.x);
    this.y = offset(clientHeight, top, height, this.start.y);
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
    const shift = (low, high, from, to) => Math.max(0, from - low) + Math.min(0, to - high);
    this.pan(shift(inner.left - 8, inner.right + 8, outer.left, outer.right), shift(inner.top - 8, inner.bottom + 8, outer.top, outer.bottom));
  }

  drag(event) {
    this.pointers.set(event.pointerId, event);
    this.dragged = this.pointers.size > 1;
  }

  /** One pointer pans, and two zoom as well. */
  move(event) {
    const last = this.pointers.get(event.pointerId);
    const distance = (a, b) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
    if (!last || !(this.dragged ||= distance(event, last) > 4)) return;
    const other = [...this.pointers.values()].find((each) => each !== last);
    this.pointers.set(event.pointerId, event);
    if (!other) return this.pan(event.clientX - last.clientX, event.clientY - last.clientY);
    const { left, top } = this.frame.getBoundingClientRect();
    this.zoom(distance(event, other) / Math.max(1, distance(last, other)), other.clientX - left, other.clientY - top);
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
