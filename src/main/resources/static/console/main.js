// Which graph and which view are shown, and keeping them current.
import {get, graphUrl, listen} from "./api.js";
import {clearCost, recordCost, showConnection, startCost} from "./cost.js";
import {byId, counted, element, notify, number, reporting} from "./dom.js";
import {draw, startDrawing} from "./drawing.js";
import {chooseGraph, listWeakPoints, preview, startFailures} from "./failures.js";
import {startUploads} from "./upload.js";
import {fitsWhole, views} from "./views.js";

const LEAST_PAUSE_MILLIS = 500;
const viewChoice = byId("view").elements.view;
let graphsListed = 100;

/** The graph on show: its name, its stream of events, the focus last asked for, and whether a redraw runs or is due. */
let shown = null;

async function listGraphs() {
  const page = await get("v1/graphs", {limit: graphsListed});
  byId("graphs").replaceChildren(...page.items.map(({name, vertices, edges}) => element("li", {},
    element("a", {href: "#" + name}, name, element("small", {}, size(vertices, edges))))));
  byId("more-graphs").hidden = !page.next;
  markCurrent();
  return page.items;
}

const size = (vertices, edges) => `${counted(vertices, "vertex", "vertices")}, ${counted(edges, "edge")}`;

function markCurrent(summary) {
  for (const link of byId("graphs").querySelectorAll("a")) {
    link.ariaCurrent = link.hash === location.hash ? "page" : null;
    if (summary && link.ariaCurrent) link.lastChild.textContent = size(summary.vertices, summary.edges);
  }
}

async function open() {
  shown?.events.abort();
  const graph = shown = {name: location.hash.slice(1), events: new AbortController()};
  byId("workspace").hidden = true;
  byId("welcome").hidden = false;
  if (!graph.name) return;
  const [summary, largest] = await Promise.all([get(graphUrl(graph.name)), get(graphUrl(graph.name) + "/components", {limit: 1})]);
  if (shown !== graph) return;
  byId("welcome").hidden = true;
  byId("workspace").hidden = false;
  byId("focus").value = graph.focus = summary.roots[0]?.vertex ?? largest.items[0]?.id ?? "";
  viewChoice.value = "whole";
  chooseGraph(graph.name);
  clearCost();
  listen(graph.name, summary.version, reportingEvents(graph), showConnection, graph.events.signal);
  await render(graph);
}

const reportingEvents = graph => (kind, data) => reporting(async () => {
  if (kind === "deleted") {
    notify(`The graph ${graph.name} was deleted.`);
    location.hash = "";
    return listGraphs();
  }
  kind === "update" ? recordCost(data) : clearCost();
  await refresh(graph);
})();

/** However fast updates come, redrawing takes at most a fifth of the time, and so of the service's. */
async function refresh(graph) {
  graph.due = true;
  if (graph.refreshing) return;
  graph.refreshing = true;
  try {
    while (graph.due && shown === graph) {
      graph.due = false;
      const start = performance.now();
      await render(graph);
      await new Promise(resume => setTimeout(resume, Math.max(LEAST_PAUSE_MILLIS, 4 * (performance.now() - start))));
    }
  } finally {
    graph.refreshing = false;
  }
}

async function render(graph) {
  const summary = await get(graphUrl(graph.name));
  if (shown !== graph) return;
  showSummary(summary);
  viewChoice[0].disabled = !fitsWhole(summary);
  if (viewChoice[0].disabled && viewChoice.value === "whole") viewChoice.value = "condensation";
  const view = viewChoice.value;
  const direction = byId("reverse").checked ? "reverse" : "forward";
  byId("focus-fields").hidden = view === "whole" || view === "condensation";
  byId("reverse-field").hidden = view !== "dominators";
  byId("focus-label").textContent = view === "dominators" ? "Root" : "Vertex";
  const subject = graph.subject = JSON.stringify([graph.name, view, graph.focus, direction]);
  const [picture] = await Promise.all([views[view](graph.name, graph.focus, direction), listWeakPoints()]);
  if (shown === graph && graph.subject === subject) draw(picture, subject);
}

function showSummary(summary) {
  const facts = {Vertices: summary.vertices, Edges: summary.edges, Components: summary.components, Largest: summary.largest,
    Version: summary.version, Engine: summary.engine};
  document.title = summary.name + " · Linchpin";
  byId("name").textContent = summary.name;
  byId("summary").replaceChildren(...Object.entries(facts).map(([label, value]) =>
    element("div", {}, element("dt", {}, label), element("dd", {}, number(value)))));
  markCurrent(summary);
}

startDrawing((from, to) => reporting(() => preview(from, to))());
startFailures();
startCost();
startUploads(async loaded => {
  history.pushState(null, "", "#" + loaded.name);
  notify(loaded.import.warnings.join("\n"));
  await reporting(() => listGraphs().then(open))();
});
byId("dismiss").onclick = () => notify("");
byId("more-graphs").onclick = reporting(() => {
  graphsListed = Math.min(100000, 2 * graphsListed);
  return listGraphs();
});
byId("view").onchange = byId("view").onsubmit = reporting(() => {
  notify("");
  shown.focus = byId("focus").value;
  return render(shown);
});
window.onhashchange = reporting(open);
reporting(async () => {
  const [first] = await listGraphs();
  if (first && !location.hash) history.replaceState(null, "", "#" + first.name);
  await open();
})();
