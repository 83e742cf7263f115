// The building view: every change of its state is shown and checked.

import { showBanner, VERDICTS } from "../common/banner.js";
import { Checker } from "../common/checker.js";
import { button, byId, element, fill, openPage, save } from "../common/dom.js";
import { reported, say } from "../common/notice.js";
import { asCurl, Problem } from "../common/service.js";
import { ratioText } from "../common/wording.js";
import { showDrawing } from "./drawing/panel.js";
import { fieldsFor } from "./fields.js";
import { form, showGiven } from "./given.js";
import { gridPanel } from "./grid.js";
import { filtered, membersOf, STATUSES, storeysOf, worstFirst } from "./members.js";
import { lacksForces, modelOf, requestOf, rolesSent, send } from "./request.js";
import { change, store } from "./state.js";
import { changesPanel, marksPanel, membersPanel } from "./tables.js";
import { faultsList, openPanel, recordPanel, warningsPanel } from "./todo.js";

// By the element that holds them. A panel is given { answer, members, storeys, shown }, where
// `shown` are the members that the filter lets through, and returns its elements.
const PANELS = {
  todo: [openPanel, warningsPanel, changesPanel],
  filtered: [gridPanel, membersPanel],
  record: [marksPanel, recordPanel],
};

// By route: the file's name, and each format's button.
const DOWNLOADS = {
  batch: { name: "results", formats: { xlsx: "Workbook", html: "Report", book: "Calculations" } },
  schedule: {
    name: "schedule",
    formats: {
      xlsx: "Workbook",
      html: "Page to print",
      book: "Calculations",
      dxf: "DXF",
      ifc: "IFC",
      json: "JSON",
    },
  },
};

const root = byId("building");
const filter = byId("filter");
let drawn = null; // the outcome whose panels are on the page

async function ask(request, signal) {
  const answer = await send(request, { signal });
  const members = membersOf(answer);
  return { answer, members, storeys: storeysOf(members, answer.storeys) };
}

export const checker = new Checker({
  request: () => requestOf(store.state),
  ask,
  show,
  pause: 600,
});

function summary({ answer, members }) {
  const byStatus = Object.groupBy(members, ({ status }) => status);
  const words = { fail: "failed", pass: "passed" };
  const counts = Object.entries(STATUSES)
    .filter(([status]) => byStatus[status])
    .map(
      ([status, { word }]) =>
        `${byStatus[status].length.toLocaleString("en")} ${words[status] ?? word}`,
    );
  const [worst] = worstFirst(
    members.filter(({ status, ratio }) => status === "fail" || ratio !== null),
  );
  const sentences = [
    `${counts.join(", ") || "No members"}.`,
    worst &&
      `Worst: ${worst.id}, ${worst.ratio === null ? "with no mark" : `at ${ratioText(worst.ratio)}`}.`,
    `${answer.code}${answer.marks ? ", with the schedule's bars" : ""}${answer.scope === "strength" ? ", strength alone" : ""}.`,
    store.state.column && "Every member is taken as the column that you chose.",
  ];
  return {
    verdict: answer.verdict,
    heading: VERDICTS[answer.verdict].word,
    text: sentences.filter(Boolean).join(" "),
  };
}

function banner({ answer, problem }) {
  if (answer) return summary(answer);
  if (lacksForces(problem))
    return { heading: "Not checked", text: "The model holds no forces. Drop them too." };
  if (problem && !problem.mayPass)
    return { heading: "Not checked", text: "See what is needed, below." };
  if (requestOf(store.state)) return null;
  if (!Object.keys(store.state.files).length)
    return { heading: "No building yet", text: "Drop its model and its forces." };
  return {
    heading: "Not checked",
    text: "These files give no sections. Drop the model too, or use the column view's column.",
  };
}

function showPanels(places, options) {
  const wanted = Object.fromEntries(new FormData(filter));
  const view = { ...drawn.answer, shown: filtered(drawn.answer.members, wanted) };
  showDrawing({ ...view, request: drawn.request, storey: wanted.storey }, options);
  for (const place of places)
    fill(
      byId(place),
      PANELS[place].map((panel) => panel(view)),
    );
}

function setChoices(select, all, choices) {
  const chosen = select.value;
  fill(
    select,
    [["", all], ...choices].map(([value, text]) => element("option", { value }, text)),
  );
  if (choices.some(([value]) => value === chosen)) select.value = chosen;
}

function showAnswer({ request, answer: { answer, storeys } }) {
  setChoices(
    filter.elements.storey,
    "All storeys",
    storeys.filter(Boolean).map((name) => [name, name]),
  );
  showPanels(Object.keys(PANELS));
  const hasPlaces = answer.members.some(({ bottom }) => bottom);
  const formats = Object.entries(DOWNLOADS[request.route].formats).filter(
    ([format]) => format !== "ifc" || hasPlaces,
  );
  const buttons = formats.map(([format, text]) =>
    button(
      text,
      reported(() => download(format)),
      { value: format },
    ),
  );
  fill(byId("downloads"), element("span", {}, "Download"), buttons);
}

function show() {
  const { outcome } = checker;
  const isSchedule = store.state.route === "schedule";
  const isCurrent = showBanner(
    byId("summary"),
    checker,
    banner,
    isSchedule ? "Making the schedule…" : "Checking…",
  );
  root.classList.toggle("stale", !isCurrent);
  const hasRequest = Boolean(requestOf(store.state));
  byId("schedule").hidden = !hasRequest || isSchedule;
  byId("unschedule").hidden = !hasRequest || !isSchedule;
  byId("welcome").hidden = hasRequest;
  if (hasRequest && (!outcome || outcome === drawn)) return; // the last panels stay, in grey
  drawn = outcome;
  const { answer, problem } = outcome ?? {};
  const faults = problem && !problem.mayPass && !lacksForces(problem) ? problem.faults : [];
  fill(byId("needed"), faultsList(faults));
  const open = answer?.answer.open.map(({ remedy }) => ({ pointer: "", detail: remedy }));
  form.highlight((open ?? faults).flatMap(fieldsFor));
  byId("results").hidden = byId("downloads").hidden = !answer;
  if (answer) showAnswer(outcome);
  else showDrawing(null);
}

/** The present request with its answer, once there is one. */
export async function answered() {
  const outcome = await checker.settled();
  if (!outcome?.answer) throw new Problem("The building has not been checked.");
  return { request: outcome.request, ...outcome.answer };
}

async function download(format) {
  say("Writing the file…");
  const { request, answer } = await answered();
  const content =
    format === "json" ? new Blob([JSON.stringify(answer)]) : await send(request, { format });
  const { name } = DOWNLOADS[request.route];
  save(content, format === "book" ? `${name}-book.html` : `${name}.${format}`);
  say();
}

/** One member's full report, as the building's answer judged it. */
export async function reportOn(member) {
  say(`Writing the report of ${member}…`);
  const fetchPage = async () => send((await answered()).request, { format: "html", member });
  await openPage(fetchPage, "member.html");
  say();
}

export async function curl() {
  const request = requestOf(store.state);
  if (!request) throw new Problem("There is no building to send yet.");
  const model = JSON.stringify(await modelOf(request));
  const files = rolesSent(request);
  const parts = files.map((role) => ["-F", `${role}=@${JSON.stringify(request.files[role].name)}`]);
  return asCurl(
    request.route,
    files.length ? [["--form-string", `model=${model}`], ...parts] : [["-d", model]],
  );
}

store.subscribe((source) => {
  showGiven(store.state, source);
  checker.update({ typing: source?.matches("input") });
});
setChoices(
  filter.elements.status,
  "All verdicts",
  Object.entries(STATUSES).map(([status, { sign, word }]) => [status, `${sign} ${word}`]),
);
filter.oninput = () => showPanels(["filtered"], { follow: true });
filter.onsubmit = (event) => event.preventDefault();
byId("schedule").onclick = () => change({ route: "schedule" });
byId("unschedule").onclick = () => change({ route: "batch" });
