// A table of loads, as a view of one list in the draft. It always ends in an empty row.

import { button, element, fill } from "../common/dom.js";
import { setText } from "../common/form.js";
import { inLanguageOf } from "../common/language.js";
import { same } from "../common/tree.js";
import { ratioText } from "../common/wording.js";
import { flag, plain, words } from "./codecs.js";
import { store } from "./draft.js";
import { cellOf, END_MOMENTS, isFilled, MEMBER_ONLY, SWAY_MOMENTS, withCell } from "./loads.js";
import { unitOf } from "./quantities.js";
import { isMember } from "./request.js";

const CODECS = { name: words, type: words, seismic: flag };
const HEADINGS = {
  name: "Load",
  type: "Type",
  P_min: "Least P",
  sustained: "Sust.",
  seismic: "Seismic",
  storey_share: "Share of ΣPu",
  lu_share_x: "Share of lu, x",
  lu_share_y: "Share of lu, y",
};
const ORDER = [
  "type",
  "name",
  "P",
  "P_min",
  "Mx",
  "My",
  ...END_MOMENTS,
  ...MEMBER_ONLY,
  ...SWAY_MOMENTS,
];

/** A column shows if the check asks for it, and always if it holds a value. */
function columnsFor(draft, list) {
  const keys = new Set(["name", "P", "Mx", "My", ...draft[list].flatMap(Object.keys)]);
  const add = (more) => {
    for (const key of more) keys.add(key);
  };
  if (list === "service_loads") add(["type", "P_min"]);
  if (isMember(draft)) {
    add(["Vx", "Vy", "sustained"]);
    if (list === "loads" && (draft.frame || draft.page.hinges === "on")) add(["seismic"]);
    for (const way of "xy") {
      const { sway, Q, sum_Pu, k } = draft.slenderness?.[way] ?? {};
      if (sway || Q || sum_Pu || k > 1) add(SWAY_MOMENTS.filter((key) => key[1] === way));
    }
  }
  if (isMember(draft) || [...END_MOMENTS, ...SWAY_MOMENTS].some((key) => keys.has(key))) {
    add(END_MOMENTS);
    keys.delete("Mx");
    keys.delete("My");
  }
  return [...new Set([...ORDER.filter((key) => keys.has(key)), ...keys])];
}

function withoutEmptyEnd(loads) {
  return loads.slice(0, loads.findLastIndex(isFilled) + 1);
}

export class LoadTable {
  columns = [];

  /** `list` is the draft's key: "loads" or "service_loads". */
  constructor(table, list) {
    Object.assign(this, { table, list, body: table.tBodies[0] });
    table.oninput = ({ target }) => this.#edit(target);
    table.onkeydown = (event) => this.#steer(event);
  }

  static placeOf(input) {
    return { row: input.closest("tr").sectionRowIndex, key: input.name };
  }

  inputAt(row, key) {
    return [...(this.body.rows[row]?.querySelectorAll("input") ?? [])].find(
      ({ name }) => name === key,
    );
  }

  replace(loads, source) {
    store.set({ ...store.state, [this.list]: withoutEmptyEnd(loads) }, source);
  }

  /** The loads with some cells changed, each given as [row, key, value]. */
  withCells(cells, loads = store.state[this.list]) {
    const changed = [...loads];
    for (const [row, key, value] of cells) changed[row] = withCell(changed[row] ?? {}, key, value);
    return Array.from(changed, (load) => load ?? {});
  }

  #edit(input) {
    const { row, key } = LoadTable.placeOf(input);
    const unit = unitOf(key, store.state.units);
    const value = input.value.trim() ? (CODECS[key] ?? plain).read(input.value, unit) : undefined;
    this.replace(this.withCells([[row, key, value]]), input);
  }

  #steer(event) {
    const step = { ArrowUp: -1, ArrowDown: 1, Enter: 1 }[event.key];
    if (!step || !event.target.matches("input")) return;
    event.preventDefault();
    const { row, key } = LoadTable.placeOf(event.target);
    this.inputAt(row + step, key)?.select();
  }

  #newRow(row) {
    const name = (key) => `${key.replaceAll("_", " ")}, row ${row + 1}`;
    const inputs = this.columns.map((key) => element("input", { name: key, ariaLabel: name(key) }));
    const remove = () => this.replace(store.state[this.list].toSpliced(row, 1));
    const cross = button("×", remove, { ariaLabel: `Remove row ${row + 1}`, className: "remove" });
    const cells = [...inputs, element("output"), cross].map((cell) => element("td", {}, cell));
    return element("tr", {}, element("th", { scope: "row" }, String(row + 1)), cells);
  }

  #showHeadings(draft, isUnused) {
    const heading = (key) => {
      const text = inLanguageOf(draft.code, HEADINGS[key] ?? key).replaceAll("_", " ");
      const note = isUnused(key)
        ? element("em", {}, "unused")
        : element("small", {}, unitOf(key, draft.units));
      return element("th", { scope: "col" }, text, note);
    };
    const last = [this.list === "loads" && "Ratio", ""].map((text) =>
      element("th", {}, text, element("small")),
    );
    fill(this.table.tHead, element("tr", {}, element("td"), this.columns.map(heading), last));
  }

  /** While a cell is being typed in, no row or column goes from under it. */
  show(draft, source) {
    const isTyping = this.table.contains(source);
    const columns = isTyping ? this.columns : columnsFor(draft, this.list);
    if (!same(columns, this.columns)) this.body.replaceChildren();
    this.columns = columns;
    const loads = draft[this.list];
    while (!isTyping && this.body.rows.length > loads.length + 1) this.body.deleteRow(-1);
    for (let row = this.body.rows.length; row <= loads.length; row++)
      this.body.append(this.#newRow(row));

    const isUnused = (key) =>
      !isMember(draft) && (this.list !== "loads" || MEMBER_ONLY.includes(key));
    this.#showHeadings(draft, isUnused);
    [...this.body.rows].forEach((tr, row) => {
      tr.classList.toggle("empty", row >= loads.length);
      for (const input of tr.querySelectorAll("input")) {
        const { name: key } = input;
        const value = cellOf(loads[row] ?? {}, key);
        if (input !== source)
          setText(input, (CODECS[key] ?? plain).write(value, unitOf(key, draft.units)));
        input.size = Math.min(Math.max(input.value.length, 2), 32); // so that nothing is clipped
        input.classList.toggle("unused", isUnused(key));
      }
    });
  }

  /** `results` maps a row to its { ratio, ok }. */
  showResults(results = new Map(), governingRow = -1) {
    [...this.body.rows].forEach((tr, row) => {
      const result = results.get(row);
      const text = result ? `${ratioText(result.ratio)} ${result.ok ? "✓" : "✕ fails"}` : "";
      fill(
        tr.querySelector("output"),
        text,
        row === governingRow && element("small", {}, "governs"),
      );
      tr.classList.toggle("fails", result?.ok === false);
      tr.classList.toggle("governs", row === governingRow);
    });
  }
}
