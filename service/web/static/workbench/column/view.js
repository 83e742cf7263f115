// The column view: every change of the draft is shown, checked and drawn.

import { showBanner } from "../common/banner.js";
import { Checker } from "../common/checker.js";
import { byId, fill, headedList, openPage } from "../common/dom.js";
import { clearErrors, markError } from "../common/form.js";
import { inLanguageOf } from "../common/language.js";
import { say } from "../common/notice.js";
import { asCurl, call } from "../common/service.js";
import { keysOf, same } from "../common/tree.js";
import { counted, inWords, nameInWords } from "../common/wording.js";
import { store } from "./draft.js";
import { findings } from "./findings.js";
import { locateField, showInputs, unusedInputs } from "./inputs.js";
import { LoadTable } from "./load_table.js";
import { takePastes } from "./paste.js";
import { isMember, loadsOf, requestOf } from "./request.js";
import { describe, rowResults } from "./verdict.js";

const root = byId("column");
const loads = new LoadTable(byId("loads"), "loads");
const serviceLoads = new LoadTable(byId("service-loads"), "service_loads");
let origin; // the notes of the file or member whose results are on the page
let drawn = null; // the answer whose drawings are on the page

async function ask({ route, body }, signal) {
  const formats = ["json", "svg"];
  const [result, sheet] = await Promise.all(
    formats.map((format) => call(route, body, { format, signal })),
  );
  return { result, sheet: await sheet.text() };
}

export const checker = new Checker({
  request: () => requestOf(store.state),
  ask,
  show,
  pause: 120,
});

function locateCell(draft, pointer) {
  const [list, ...keys] = keysOf(pointer);
  const key = keys.length > 1 && !/^\d+$/.test(keys.at(-1)) ? keys.at(-1) : "P";
  const cell = (table, row) =>
    table.inputAt(row, key) ?? table.inputAt(row, `${key}_top`) ?? table.inputAt(row, "P");
  if (list === "loads") return cell(loads, loadsOf(draft)[keys[0] ?? 0]?.row ?? 0);
  if (list !== "service_loads") return null;
  const rows = [...draft.service_loads.keys()].filter(
    (row) => draft.service_loads[row].type === keys[0],
  );
  return cell(serviceLoads, rows[Number(keys[1]) || 0] ?? 0);
}

/** Put each fault beside its input, and return those that have none. */
function markFaults(draft, faults) {
  return faults.flatMap(({ pointer, detail }) => {
    const cell = locateCell(draft, pointer);
    const place = cell ? { control: cell, prefix: "" } : locateField(draft, pointer);
    const name = pointer && `${keysOf(pointer).slice(-2).map(nameInWords).join(", ")}: `;
    if (!place) return name + inWords(detail);
    markError(place.control, place.prefix + inWords(detail));
    return [];
  });
}

function banner(draft, { answer, problem }, loose) {
  if (problem && !problem.mayPass) {
    return {
      heading: "Not checked",
      text: loose[0] ?? `Mend the marked input. ${inWords(problem.message)}`,
    };
  }
  if (!answer) return null;
  const { sentences, ...verdict } = describe(draft, answer.result);
  const unused = unusedInputs(draft).length;
  if (unused) sentences.push(`${counted(unused, "input")} kept, but not used.`);
  return { ...verdict, text: sentences.join(" ") };
}

function show() {
  const draft = store.state;
  const { answer, problem } = checker.outcome ?? {};
  if (answer || problem) clearErrors(root);
  const loose = problem && !problem.mayPass ? markFaults(draft, problem.faults) : [];
  const isCurrent = showBanner(byId("verdict"), checker, (outcome) =>
    banner(draft, outcome, loose),
  );
  root.classList.toggle("stale", !isCurrent);
  fill(byId("faults"), headedList("To mend", loose.slice(1), "card incomplete"));
  if (!isCurrent) return loads.showResults();
  loads.showResults(...rowResults(draft, answer.result));
  fill(byId("findings"), findings(draft, answer.result));
  if (answer === drawn) return;
  drawn = answer;
  const sheet = new DOMParser().parseFromString(answer.sheet, "image/svg+xml");
  fill(byId("drawings"), [...sheet.querySelectorAll("svg svg")]);
}

store.subscribe((source) => {
  const draft = store.state;
  if (!same(origin, draft.page.notes)) {
    origin = draft.page.notes; // another column's drawings would mislead, even in grey
    drawn = null;
    for (const id of ["drawings", "findings"]) fill(byId(id));
  }
  showInputs(draft, source);
  loads.show(draft, source);
  serviceLoads.show(draft, source);
  byId("service").hidden = !draft.service_loads.length && !byId("service").contains(source);
  byId("loads-heading").textContent = inLanguageOf(draft.code, "Factored loads");
  byId("sway-hint").hidden = !loads.columns.some((key) => key.endsWith("_sway"));
  checker.update({ typing: source?.matches("input, textarea") });
});
takePastes(loads);
byId("clear-loads").onclick = () => loads.replace([]);
byId("clear-service-loads").onclick = () => serviceLoads.replace([]);

export function curl() {
  const { route, body } = requestOf(store.state);
  return asCurl(route, [["-d", JSON.stringify(body)]]);
}

/** A section's check carries nothing open, so its report could read better than the banner. */
export function report() {
  const { open } = store.state.page;
  if (!open?.length || isMember(store.state)) return openReport();
  const caution = `The report leaves out what is still open from ${open[0].from}, so it may read better than this verdict.`;
  return say(caution, { "Open it all the same": openReport });
}

function openReport() {
  const { route, body } = requestOf(store.state);
  return openPage(() => call(route, body, { format: "html" }), "report.html");
}
