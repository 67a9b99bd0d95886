/* exported arrange, nearestFree */

/** The same numbers each time, so that everyone sees the same picture. */
function seededRandom() {
  let state = 1;
  return (below) => {
    state = state * 48271 % 2147483647;
    return state / 2147483647 * below;
  };
}

function turn(a, b, c) {
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

function cross(a, b, c, d) {
  return turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
}

/** Whether the line from a to b passes through the box in cell c. */
function passesThrough(a, b, c) {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const along = (c.x - a.x) * dx + (c.y - a.y) * dy;
  return along > 0 && along < dx * dx + dy * dy && Math.abs(turn(a, b, c)) < 0.33 * (Math.abs(dx) + Math.abs(dy));
}

/**
 * Gives each of `count` boxes a cell of a grid, by simulated annealing: ties are short, and pass
 * neither through boxes nor over each other. A tie is a pair of boxes.
 */
function arrange(count, ties, columns, rows) {
  const cells = Array.from({ length: columns * rows }, (_, i) => ({ x: i % columns, y: Math.floor(i / columns) }));
  const tiesOf = cells.map((_, box) => ties.filter(([a, b]) => a === box || b === box));
  const cost = (box) => {
    if (box >= count) return 0;
    const cell = cells[box];
    // The first boxes are the heaviest, and go to the middle.
    let total = (0.1 + 0.5 / (box + 1)) * Math.hypot(cell.x + 0.5 - columns / 2, cell.y + 0.5 - rows / 2);
    for (const [i, j] of tiesOf[box]) {
      const [a, b] = [cells[i], cells[j]];
      // Side by side, there is little room for a label.
      total += Math.hypot(1.3 * (a.x - b.x), a.y - b.y);
      for (let other = 0; other < count; ++other) if (passesThrough(a, b, cells[other])) total += 2;
      for (const [k, l] of ties) if (cross(a, b, cells[k], cells[l])) total += 0.5;
    }
    for (const [i, j] of ties) if (passesThrough(cells[i], cells[j], cell)) total += 2;
    return total;
  };
  const random = seededRandom();
  const steps = Math.min(900 * count, 2.5e6 / (count + ties.length));
  for (let step = 0; step < steps; ++step) {
    const heat = 2.5 * 0.02 ** (step / steps);
    const [i, j] = [Math.floor(random(count)), Math.floor(random(cells.length))];
    const before = cost(i) + cost(j);
    [cells[i], cells[j]] = [cells[j], cells[i]];
    if (random(1) > Math.exp((before - cost(i) - cost(j)) / heat)) [cells[i], cells[j]] = [cells[j], cells[i]];
  }
  return cells.slice(0, count);
}

/** The free cell that is nearest on the screen, where a cell is twice as wide as it is high. */
function nearestFree(home, taken) {
  const used = new Set(taken.map(({ x, y }) => `${x} ${y}`));
  const reach = Math.ceil(Math.sqrt(taken.length)) + 1;
  let best = { distance: Infinity };
  for (let x = home.x - reach; x <= home.x + reach; ++x) {
    for (let y = home.y - reach; y <= home.y + reach; ++y) {
      const distance = Math.hypot(2 * (x - home.x), y - home.y);
      if (distance < best.distance && !used.has(`${x} ${y}`)) best = { x, y, distance };
    }
  }
  return { x: best.x, y: best.y };
}
