// Wires the page's buttons to its two views. See docs/workbench.md, "How the page is built".

import { onColumnClicked } from "./building/drawing/panel.js";
import { draftOfMember } from "./building/open_member.js";
import { store as building, change, NO_BUILDING } from "./building/state.js";
import { restoreBuilding } from "./building/storage.js";
import * as buildingView from "./building/view.js";
import { design } from "./column/design.js";
import { store as column } from "./column/draft.js";
import { toLink } from "./column/links.js";
import { requestOf } from "./column/request.js";
import * as columnView from "./column/view.js";
import { byId } from "./common/dom.js";
import { copy, onDoubt, reported, say, whileReading } from "./common/notice.js";
import { useKey } from "./common/service.js";
import { put } from "./common/tree.js";
import { takeFiles } from "./drops.js";
import { currentView, go, onViewShown, startNavigation } from "./navigation.js";

const VIEWS = {
  column: { store: column, ...columnView },
  building: { store: building, ...buildingView },
};
const view = () => VIEWS[currentView()];
let opened = null; // the id of the member that was last asked for
let wasDrawn = false; // whether that was by a click on the drawing

async function openMember(id, isDrawn = false) {
  [opened, wasDrawn] = [id, isDrawn];
  say(`Opening ${id}…`);
  const outcome = await buildingView.answered();
  const member = outcome.members.find((each) => each.id === id);
  if (!member) return say(`${id} is no longer among the members.`);
  const { draft, largerSection } = await draftOfMember(outcome, member);
  if (opened !== id) return;
  go("column", draft);
  byId("show-building").focus();
  if (!largerSection) return say();
  const enlarge = () => {
    column.set(put(column.state, "/column/section", largerSection));
    return design();
  };
  return say("No bars fit this section, but they fit a larger one.", {
    "Try the larger section": enlarge,
  });
}

const ACTIONS = {
  "show-column": () => go("column"),
  "show-building": () => go("building"),
  undo: () => view().store.undo(),
  redo: () => view().store.redo(),
  design,
  report: columnView.report,
  curl: async () => copy(await view().curl()),
  link: () => copy(new URL(toLink(column.state), location.href).href),
  "use-column": () => change({ column: requestOf(column.state) }),
  "close-building": () => building.set(NO_BUILDING),
};
for (const [id, action] of Object.entries(ACTIONS)) byId(id).onclick = reported(action);

byId("results").onclick = ({ target }) => {
  const member = target.closest("button.member");
  if (member) reported(() => openMember(member.value))();
  const report = target.closest("button.report");
  if (report) reported(() => buildingView.reportOn(report.value))();
};

onColumnClicked((id) => reported(() => openMember(id, true))());

byId("key").onsubmit = (event) => {
  event.preventDefault();
  useKey(event.target.elements.key.value);
  for (const { checker } of Object.values(VIEWS)) checker.update();
};

document.onkeydown = (event) => {
  const key = event.key?.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || !["z", "y"].includes(key)) return;
  if (event.target.closest("#key, #filter")) return;
  event.preventDefault();
  ACTIONS[key === "y" || event.shiftKey ? "redo" : "undo"]();
};

function showUndo() {
  byId("undo").disabled = !view().store.canUndo;
  byId("redo").disabled = !view().store.canRedo;
}

for (const { store } of Object.values(VIEWS)) {
  store.subscribe(() => {
    if (store.canUndo || store.canRedo) say(); // a notice speaks of the state before
    showUndo();
  });
}
onDoubt(() => {
  for (const { checker } of Object.values(VIEWS)) checker.show();
});
onViewShown((name) => {
  showUndo();
  if (name !== "building") return;
  const cells = [...document.querySelectorAll("#grid button")];
  (wasDrawn ? byId("canvas") : cells.find(({ value }) => value === opened))?.focus();
});

startNavigation();
takeFiles(whileReading(restoreBuilding));
