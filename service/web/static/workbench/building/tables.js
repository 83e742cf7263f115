// The building's tables: its members, worst first, and a schedule's marks and changes.

import { button, element } from "../common/dom.js";
import { inLanguageOf } from "../common/language.js";
import { barsText, figure, ratioText } from "../common/wording.js";
import { STATUSES, sizeText, worstFirst } from "./members.js";

/** A table that shows its first rows, and more of them on request. */
function paged(id, heading, heads, items, cellsOf) {
  if (!items.length) return null;
  const body = element("tbody");
  const more = button("", () => add(100));
  function add(count) {
    const next = items.slice(body.rows.length, body.rows.length + count);
    body.append(
      ...next.map((item) =>
        element(
          "tr",
          {},
          cellsOf(item).map((cell) => element("td", {}, cell)),
        ),
      ),
    );
    const left = items.length - body.rows.length;
    Object.assign(more, { textContent: `Show more (${left} left)`, hidden: !left });
  }
  add(8);
  const head = element(
    "thead",
    {},
    element(
      "tr",
      {},
      heads.map((text) => element("th", {}, text)),
    ),
  );
  return element(
    "section",
    { id },
    element("h2", {}, heading),
    element("table", { className: "list" }, head, body),
    more,
  );
}

export function membersPanel({ shown, answer }) {
  const cells = ({ id, type, mark, status, ratio, why }) => {
    const { sign, word } = STATUSES[status];
    const figures =
      ratio === null ? (answer.marks && status === "fail" ? "no mark" : word) : ratioText(ratio);
    return [
      element("button", { type: "button", className: "member link", value: id }, id),
      element("b", { className: `${status}-text`, title: word }, `${sign} ${figures}`),
      mark ?? type,
      why,
      status !== "skipped" &&
        element(
          "button",
          { type: "button", className: "report link", value: id, ariaLabel: `Report of ${id}` },
          "Report",
        ),
    ];
  };
  return paged(
    "worst",
    "Worst first",
    ["Member", "Ratio", answer.marks ? "Mark" : "Section", "", ""],
    worstFirst(shown),
    cells,
  );
}

function tiesText({ size, spacing, mid_spacing, crossties } = {}, unit) {
  if (!spacing) return "";
  const spacings = [spacing, mid_spacing]
    .filter(Boolean)
    .map((each) => figure(each))
    .join(" / ");
  const held =
    Array.isArray(crossties) && crossties.length ? `, ${crossties.length} bars cross-tied` : "";
  return `${typeof size === "string" ? size : ""} at ${spacings} ${unit}${held}`;
}

export function changesPanel({ answer: { changes } }) {
  if (!changes) return null;
  if (!changes.length)
    return element("p", { id: "changes" }, "No mark has changed since the previous schedule.");
  const cells = ({ id, was, now, why }) => [id, was ?? "none", now ?? "none", why];
  const heading = `Changes since the previous schedule (${changes.length})`;
  return paged("changes", heading, ["Member", "Was", "Now", "Why"], changes, cells);
}

export function marksPanel({ members, answer: { marks = [], units, code } }) {
  const byMark = Map.groupBy(members, ({ mark }) => mark);
  const cells = ({ mark, column: { section, bars, transverse }, count }) => [
    mark,
    section.shape === "polygon" ? "polygon" : sizeText(section, units.length),
    barsText(bars, units.length),
    tiesText(transverse, units.length),
    String(count),
    ratioText(byMark.get(mark).reduce((most, { ratio }) => Math.max(most, ratio), 0)),
  ];
  const heads = ["Mark", "Section", "Bars", inLanguageOf(code, "Ties"), "Members", "Ratio"];
  return paged("marks", `Marks (${marks.length})`, heads, marks, cells);
}
