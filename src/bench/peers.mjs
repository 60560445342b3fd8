// Runs one peer on polylines. Usage: node peers.mjs paper.js|fit-curve < polylines
// Each input line is: tolerance, 1 if closed, then x and y of each point.
// It prints the warm time in milliseconds, then for each polyline its cubics' control points.
import { readFileSync } from "node:fs";
import fitCurve from "fit-curve";
import paper from "paper/dist/paper-core.js";

paper.setup([1, 1]);
const polylines = readFileSync(0, "utf8").trim().split("\n").map((line) => {
  const [tolerance, closed, ...numbers] = line.split(" ").map(Number);
  const points = Array.from({ length: numbers.length / 2 }, (_, i) => numbers.slice(2 * i, 2 * i + 2));
  return { tolerance, closed: closed === 1, points };
});

// Both compare their setting with a squared distance. Building paper.js's paths is not timed.
const peer = {
  "paper.js": {
    prepare: ({ points, closed }) => new paper.Path({ segments: closed ? points.slice(1) : points, closed, insert: false }),
    fit: (path, tolerance) => (path.simplify(tolerance ** 2), path),
    numbers: (path) => path.curves.flatMap((curve) => curve.values),
  },
  "fit-curve": {
    prepare: ({ points }) => points,
    fit: (points, tolerance) => fitCurve(points, tolerance ** 2),
    numbers: (cubics) => cubics.flat(2),
  },
}[process.argv[2]];

const times = [];
let results;
for (const start = performance.now(); times.length < 4 || performance.now() - start < 4000; ) {
  const prepared = polylines.map(peer.prepare), before = performance.now();
  results = prepared.map((input, i) => peer.fit(input, polylines[i].tolerance));
  times.push(performance.now() - before);
}
const warm = times.slice(times.length >> 1);
console.log(warm.reduce((sum, time) => sum + time) / warm.length);
// A ring that a peer shrinks to nothing stands as one cubic with no length.
results.map(peer.numbers).forEach((numbers, i) => console.log((numbers.length ? numbers : Array(4).fill(polylines[i].points[0]).flat()).join(" ")));
