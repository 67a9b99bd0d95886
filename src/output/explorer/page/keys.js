/* global byId */
/* exported addKeys */

/** "/" goes to the search; from there, the arrows walk the matches and Enter takes the first. */
function addKeys(explorer) {
  addEventListener("keydown", (event) => {
    if (event.key === "Escape") {
      if (byId("results").hidden) explorer.leave();
      else byId("search").focus();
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
