// The list of single points of failure, the preview of one loss, and applying it.
import {ask, graphUrl, post} from "./api.js";
import {byId, counted, element, notify, number, reporting} from "./dom.js";
import {markFailure} from "./drawing.js";

const MOST_LISTED = 30;
let graph = null;
let previewed = null;
let listed = null;

const vertices = count => counted(count, "vertex", "vertices");
const sample = ({size, members}) => members.join(", ") + (size > members.length ? ", …" : "");
const effect = (text, ...details) => element("li", {}, text, ...details.map(detail => element("small", {}, detail)));

export function startFailures() {
  byId("ask").onsubmit = reporting(() => preview(byId("ask-from").value, byId("ask-to").value));
  byId("cancel").onclick = dismiss;
  byId("preview").onkeydown = event => {
    if (event.key === "Escape") dismiss();
  };
  byId("apply").onclick = reporting(async () => {
    try {
      await post(graphUrl(graph) + "/updates", previewed.update, {"If-Match": `"${previewed.version}"`});
      dismiss();
    } catch (refusal) {
      if (refusal.code !== "version-mismatch") throw refusal;
      await preview(previewed.from, previewed.to);
      notify("The graph changed after that preview, so nothing was deleted. This is the preview as of now.");
    }
  });
}

export function chooseGraph(name) {
  graph = name;
  byId("ask").reset();
  clear();
}

export async function listWeakPoints() {
  const [points, bridges] = await ask(graph,
    {query: "strong-articulation-points", limit: MOST_LISTED}, {query: "strong-bridges", limit: MOST_LISTED});
  byId("weak-note").textContent = points.total + bridges.total === 0 ? "No single loss splits a component." :
    `${vertices(points.total)} and ${counted(bridges.total, "edge")} each hold a component together.`
    + (points.next || bridges.next ? ` The first ${MOST_LISTED} of each:` : "");
  const failures = [...points.items.map(vertex => [vertex]), ...bridges.items];
  // A list that is rebuilt loses the keyboard's place in it.
  if (JSON.stringify(failures) === listed) return;
  listed = JSON.stringify(failures);
  byId("weak").replaceChildren(...failures.map(ends =>
    element("li", {}, element("button", {onclick: reporting(() => preview(...ends))}, ends.join(" → ")))));
}

export async function preview(from, to = "") {
  byId("ask-from").value = from;
  byId("ask-to").value = to;
  clear();
  const update = to ? {deleteEdges: [[from, to]]} : {deleteVertices: [from]};
  const report = await post(graphUrl(graph) + "/what-if", update);
  const subject = to ? `${from} → ${to}` : from;
  if (report.ignored) throw new Error(`The graph has no ${to ? "edge" : "vertex"} ${subject}.`);
  notify("");
  previewed = {from, to, update, version: report.version};
  byId("preview-title").textContent = "Without " + subject;
  byId("effects").replaceChildren(...effects(report));
  byId("preview").hidden = false;
  byId("preview").focus();
  markFailure({from, to, lost: report.changes.roots.flatMap(root => root.lost.members)});
}

function effects({changes, edgesDeleted, verticesDeleted}) {
  return [
    ...verticesDeleted ? [effect(`It takes ${counted(edgesDeleted, "edge")} with it.`)] : [],
    ...changes.splitCount ? [] : [effect("No component splits.")],
    ...changes.splits.map(split => effect(`A component splits into ${number(split.partCount)}:`, split.parts.slice(0, 8).map(sample).join(" | "))),
    ...changes.roots.map(({vertex, direction, lost}) => effect(
      `${vertex}${direction === "reverse" ? ", reversed," : ""} loses ${lost.size ? vertices(lost.size) + ":" : "nothing."}`, sample(lost))),
  ];
}

function dismiss() {
  clear();
  byId("ask-from").focus();
}

function clear() {
  previewed = null;
  byId("preview").hidden = true;
  markFailure(null);
}
