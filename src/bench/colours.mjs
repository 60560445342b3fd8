// Traces pictures in colour with VTracer's defaults, each to its name plus .svg, and prints the seconds
// that all took together, as the median of five warm rounds. Usage: node colours.mjs PICTURE...
import { readFileSync, writeFileSync } from "node:fs";
import { vectorizeSync } from "@neplex/vectorizer";

const defaults = {
  colorMode: 0,
  hierarchical: 0,
  mode: 2,
  colorPrecision: 6,
  layerDifference: 16,
  filterSpeckle: 4,
  cornerThreshold: 60,
  spliceThreshold: 45,
  lengthThreshold: 4,
  maxIterations: 10,
  pathPrecision: 2,
};
const names = process.argv.slice(2);
const files = names.map((name) => readFileSync(name));
names.forEach((name, i) => writeFileSync(`${name}.svg`, vectorizeSync(files[i], defaults)));
const times = Array.from({ length: 5 }, () => {
  const start = performance.now();
  files.forEach((file) => vectorizeSync(file, defaults));
  return (performance.now() - start) / 1000;
});
console.log(times.sort((one, other) => one - other)[2]);
