// Shows a picture from views.js on a canvas.
import {byId} from "./dom.js";

const COLOURS = ["#3f6fd8", "#1f9e89", "#e0932a", "#8e5bd0", "#d0569a", "#5c9c31", "#2aa5c9", "#a5713f"];
const PLAIN = "#a3aec4";
const DANGER = "#d6453d";
const LONGEST_LABEL = 32;
const MOST_LABELS = 80;
const MOST_IN_A_LAYER = 14;
const STYLE = [
  {selector: "node", style: {
    "background-color": "data(colour)", width: "data(size)", height: "data(size)", label: "data(label)", color: "#1b2334",
    "font-size": 13, "text-valign": "bottom", "text-margin-y": 4, "text-outline-color": "white", "text-outline-width": 2}},
  {selector: "node[?weak]", style: {shape: "diamond", "border-width": 2, "border-color": DANGER}},
  {selector: "edge", style: {
    width: 1.5, "line-color": "#b9c2d4", "target-arrow-color": "#b9c2d4", "target-arrow-shape": "triangle", "curve-style": "bezier"}},
  {selector: "edge[?weak]", style: {width: 2.2, "line-color": DANGER, "target-arrow-color": DANGER}},
  {selector: ".lost", style: {opacity: 0.3}},
  {selector: ".failed", style: {"underlay-color": DANGER, "underlay-opacity": 0.22, "underlay-padding": 9, opacity: 1}},
];

let canvas = null;
let subject = null;
let failure = null;

export function startDrawing(onChoice) {
  canvas = cytoscape({container: byId("canvas"), style: STYLE, maxZoom: 1.4, boxSelectionEnabled: false, autounselectify: true});
  canvas.on("tap", "node", ({target}) => onChoice(target.data("name")));
  canvas.on("tap", "edge[?real]", ({target}) => onChoice(target.source().data("name"), target.target().data("name")));
  canvas.on("zoom", scaleLabels);
  new ResizeObserver(() => canvas.resize().fit(undefined, 24)).observe(byId("canvas"));
}

/** Vertices keep their places while the subject is the same and none is new. */
export function draw(picture, newSubject) {
  const places = new Map(subject === newSubject ? canvas.nodes().map(node => [node.data("name"), {...node.position()}]) : []);
  // Ids are made up, so that no name is ever read as a selector.
  const ids = new Map(picture.vertices.map(({name}, index) => [name, "v" + index]));
  const groups = [...new Set(picture.vertices.map(vertex => vertex.group).filter(group => group !== undefined))];
  subject = newSubject;
  canvas.elements().remove();
  canvas.add(picture.vertices.map(({name, label = name, group, weak, scale = 1}) => ({position: places.get(name), data: {
    id: ids.get(name), name, weak, size: (weak ? 28 : 20) * scale,
    label: label.length > LONGEST_LABEL ? "…" + label.slice(-LONGEST_LABEL) : label,
    colour: group === undefined ? PLAIN : COLOURS[groups.indexOf(group) % COLOURS.length]}})));
  canvas.add(picture.edges.map(({from, to, weak, real}) => ({data: {source: ids.get(from), target: ids.get(to), weak, real}})));
  if (picture.vertices.some(({name}) => !places.has(name))) arrange();
  byId("caption").textContent = picture.caption;
  byId("canvas").ariaLabel = picture.vertices.map(({name, label = name}) => label).join(", ");
  scaleLabels();
  markFailure(failure);
}

/** Of {from, to, lost}, where a vertex has no "to"; or null. */
export function markFailure(shown) {
  failure = shown;
  const named = name => node => node.data("name") === name;
  canvas.elements().removeClass("failed lost");
  if (!failure) return;
  const lost = canvas.nodes().filter(node => failure.lost.includes(node.data("name")));
  lost.union(lost.connectedEdges()).addClass("lost");
  const tail = canvas.nodes().filter(named(failure.from));
  (failure.to ? tail.edgesTo(canvas.nodes().filter(named(failure.to))) : tail).addClass("failed");
}

/** In layers from left to right if they are narrow enough to read, and otherwise by forces. */
function arrange() {
  const joined = canvas.nodes("[[degree > 0]]");
  const layers = layersOf(joined);
  if (layers.length > MOST_IN_A_LAYER || layers.some(layer => layer.length > MOST_IN_A_LAYER)) {
    joined.union(canvas.edges()).layout({name: "cose", animate: false, randomize: true, nodeDimensionsIncludeLabels: true,
      idealEdgeLength: () => 70, nodeRepulsion: () => 200000, numIter: 400}).run();
  } else {
    layers.forEach((layer, depth) => layer.forEach((node, index) =>
      node.position({x: 135 * depth, y: 90 * (index - (layer.length - 1) / 2)})));
  }
  const {w, h} = joined.boundingBox();
  const stretch = Math.max(1, canvas.width() / canvas.height() * h / w || 1);
  joined.positions(node => ({x: stretch * node.position("x"), y: node.position("y")}));
  // Those without edges go in rows below.
  const box = joined.boundingBox();
  const columns = Math.max(6, Math.floor(box.w / 130));
  canvas.nodes("[[degree = 0]]").positions((node, index) =>
    ({x: box.x1 + 60 + 130 * (index % columns), y: box.y2 + 50 + 70 * Math.floor(index / columns)}));
  canvas.fit(undefined, 24);
}

/** Labels keep their size on the screen, unless there are so many that they would hide the graph. */
function scaleLabels() {
  canvas.nodes().style("font-size", Math.min(canvas.nodes().length > MOST_LABELS ? 13 : 32, 12.5 / canvas.zoom()));
}

/** Breadth-first from the sources, so that each layer is in the order of its parents. */
function layersOf(nodes) {
  const layers = [];
  const placed = new Set();
  const unplaced = node => !placed.has(node.id()) && placed.add(node.id());
  for (const starts of [nodes.roots().toArray(), ...nodes.map(node => [node])]) {
    for (let layer = starts.filter(unplaced), depth = 0; layer.length; depth++) {
      (layers[depth] ??= []).push(...layer);
      layer = layer.flatMap(node => node.outgoers("node").toArray()).filter(unplaced);
    }
  }
  return layers;
}
