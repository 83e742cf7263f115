// Elements are built from nodes, never from markup, so that users' text stays text.

export const byId = (id) => document.getElementById(id);

/** Build an element. Lists of children are flattened, and falsy children are left out. */
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  return fill(made, ...children);
}

export function fill(parent, ...children) {
  parent.replaceChildren(...children.flat(2).filter(Boolean));
  return parent;
}

export const button = (text, onclick, properties = {}) =>
  element("button", { type: "button", onclick, ...properties }, text);

/** A heading over a list, or nothing if the list is empty. */
export function headedList(heading, items, className = "") {
  if (!items.length) return null;
  const rows = items.map((item) => element("li", {}, item));
  return element("section", { className }, element("h2", {}, heading), element("ul", {}, rows));
}

/** The same, folded away. */
export function foldedList(heading, items) {
  if (!items.length) return null;
  const summary = element("summary", {}, `${heading} (${items.length})`);
  const rows = items.map((item) => element("li", {}, item));
  return element("details", {}, summary, element("ul", {}, rows));
}

export function save(blob, name) {
  element("a", { href: URL.createObjectURL(blob), download: name }).click();
}

/** Show the page that `fetchPage` brings in a new tab, or save it if the browser allows no tab. */
export async function openPage(fetchPage, name) {
  const tab = window.open(); // now, since a browser blocks a window that is opened after a wait
  try {
    const html = await fetchPage();
    if (tab) tab.location = URL.createObjectURL(html);
    else save(html, name);
  } catch (problem) {
    tab?.close();
    throw problem;
  }
}
