// The time of each update, as its report arrives.
import {byId, counted, number} from "./dom.js";

const MOST_POINTS = 500;
const versions = [];
const micros = [];
let chart = null;
let latest = "";
let scheduled = false;

export function startCost() {
  const size = () => ({width: byId("chart").clientWidth, height: byId("chart").clientHeight});
  const axis = {stroke: "#5b667d", grid: {stroke: "#edf0f6", width: 1}, ticks: {show: false}};
  const wholeNumbers = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1e3, 1e4, 1e5, 1e6];
  chart = new uPlot({
    ...size(),
    legend: {show: false},
    cursor: {show: false},
    scales: {x: {time: false}, y: {distr: 3, range: (plot, least, most) => [1, 10 ** Math.ceil(Math.log10(Math.max(100, most)))]}},
    axes: [{...axis, size: 24, incrs: wholeNumbers},
      {...axis, size: 84, splits: (plot, index, least, most) => [1, 1e2, 1e4, 1e6].filter(tick => tick <= most),
        filter: (plot, ticks) => ticks, values: (plot, ticks) => ticks.map(tick => number(tick) + " µs")}],
    series: [{}, {stroke: "#3f6fd8", fill: "#3f6fd81f", width: 1.5}],
  }, [versions, micros], byId("chart"));
  new ResizeObserver(() => chart.setSize(size())).observe(byId("chart"));
}

export function clearCost() {
  versions.length = micros.length = 0;
  latest = "Live, by version. No update has come yet.";
  show();
}

export function recordCost({version, cost}) {
  versions.push(version);
  micros.push(Math.max(1, cost.micros));
  [versions, micros].forEach(values => values.splice(0, values.length - MOST_POINTS));
  latest = `Version ${number(version)} took ${number(cost.micros)} µs and scanned ${counted(cost.edgesScanned, "edge")}`
    + (cost.rebuilds ? ", in a rebuild." : ".");
  if (!scheduled) requestAnimationFrame(show);
  scheduled = true;
}

export function showConnection(connected) {
  byId("cost-note").textContent = connected ? latest : "The connection is lost. Trying again…";
}

function show() {
  scheduled = false;
  chart.setData([versions, micros]);
  showConnection(true);
}
