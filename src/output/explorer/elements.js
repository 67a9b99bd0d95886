/* exported element, number, counted, appendInPages, groupItem */

/** Strings among the children become text nodes: data never passes through an HTML parser. */
function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function number(count) {
  return count === null ? "?" : count.toLocaleString("en-US");
}

function counted(count, noun) {
  return `${number(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** Appends a page of items, and a button in a `wrap` element that brings the next. */
function appendInPages(parent, items, make, { first, next = 200, wrap }, start = 0) {
  const end = start + (start === 0 ? first : next);
  parent.append(...items.slice(start, end).map(make));
  if (end >= items.length) return;
  const button = element("button", { type: "button", className: "link group" },
    `${number(items.length - end)} more…`);
  const holder = wrap(button);
  button.addEventListener("click", () => {
    const last = holder.previousElementSibling;
    holder.remove();
    appendInPages(parent, items, make, { first, next, wrap }, end);
    last.nextElementSibling.querySelector("button")?.focus();
  });
  parent.append(holder);
}

function groupItem(group, select) {
  const button = element("button", { type: "button", className: "group", onclick: () => select(group) },
    element("span", {}, group.label), element("span", { className: "number" }, number(group.size)));
  button.group = group;
  return element("li", {}, button);
}
