// Each view turns queries into a picture: {vertices: [{name, label, group, weak, scale}], edges: [{from, to, weak, real}], caption}.
import {ask, get, graphUrl} from "./api.js";
import {counted, number} from "./dom.js";

const MOST_VERTICES = 300;
const MOST_EDGES = 1500;
const MOST_IN_A_PART = 60;
const MARKS = "Colours are components. Diamonds and red edges are single points of failure.";

export const fitsWhole = summary => summary.vertices <= MOST_VERTICES && summary.edges <= MOST_EDGES;

async function marked(name, vertices, edges, caption) {
  const [points, bridges] = await ask(name, {query: "strong-articulation-points", limit: 100000}, {query: "strong-bridges", limit: 100000});
  const weakVertices = new Set(points.items);
  const weakEdges = new Set(bridges.items.map(edge => JSON.stringify(edge)));
  return {
    vertices: vertices.map(vertex => ({...vertex, weak: weakVertices.has(vertex.name)})),
    edges: edges.map(([from, to]) => ({from, to, real: true, weak: weakEdges.has(JSON.stringify([from, to]))})),
    caption: `${caption}${MARKS}${points.next || bridges.next ? " Only the first 100,000 of each are marked." : ""}`,
  };
}

export const views = {
  async whole(name) {
    const [graph, components] = await Promise.all([
      get(graphUrl(name) + "/export"), get(graphUrl(name) + "/components", {minSize: 2, members: true})]);
    const groupOf = new Map(components.items.flatMap(({id, members}) => members.map(member => [member, id])));
    return marked(name, graph.vertices.map(vertex => ({name: vertex, group: groupOf.get(vertex)})), graph.edges, "");
  },

  async condensation(name) {
    const [components, links] = await ask(name,
      {query: "components", limit: MOST_IN_A_PART}, {query: "condensation", largest: MOST_IN_A_PART, limit: MOST_IN_A_PART ** 2});
    const shown = components.next ? `The ${MOST_IN_A_PART} largest of ${number(components.total)} components` : "Every component";
    return {
      vertices: components.items.map(({id, size}) => size === 1 ? {name: id} :
        {name: id, label: `${id} and ${number(size - 1)} more`, group: id, scale: 1 + Math.log10(size) / 1.5}),
      edges: links.items.map(([from, to]) => ({from, to})),
      caption: shown + ", each named by its smallest member.",
    };
  },

  async neighbourhood(name, vertex) {
    const part = await get(graphUrl(name) + "/neighbourhood", {vertex, hops: 2, maxVertices: MOST_IN_A_PART});
    const shared = component => part.neighbours.filter(other => other.component === component).length > 1;
    const vertices = part.neighbours.map((neighbour, index) =>
      ({name: neighbour.vertex, group: shared(neighbour.component) ? neighbour.component : undefined, scale: index ? 1 : 1.6}));
    return marked(name, vertices, part.edges, part.truncated ? `The nearest ${MOST_IN_A_PART} vertices. ` : "All within two edges. ");
  },

  async dominators(name, root, direction) {
    // A parent dominates more than its child, so the top of this list is a tree.
    const tree = await get(graphUrl(name) + "/dominator-tree", {root, direction, limit: MOST_IN_A_PART});
    return {
      vertices: tree.items.map(({vertex, immediate, dominated}) =>
        ({name: vertex, label: dominated ? `${vertex} (${number(dominated)})` : vertex, weak: dominated > 0 && immediate !== null})),
      edges: tree.items.filter(node => node.immediate !== null).map(node => ({from: node.immediate, to: node.vertex})),
      caption: `${tree.next ? `The top ${MOST_IN_A_PART} of ` : ""}${counted(tree.total, "reachable vertex", "reachable vertices")}.`
        + " The number is how many the root loses with that one.",
    };
  },
};
