// Traces a picture with VTracer's defaults, and prints SVG.
// Usage: node vtracer.mjs spline|none SIZE < pixels, which are SIZE by SIZE bytes of grey.
// Its makers' package is built for a web page, so this stands in for the little of one that it uses.
import { readFileSync } from "node:fs";

const [mode, size] = [process.argv[2], Number(process.argv[3])];
const home = new URL("node_modules/vtracer-webapp/", import.meta.url);
const data = Uint8ClampedArray.from([...readFileSync(0)].flatMap((grey) => [grey, grey, grey, 255]));
const paths = [];
console.log = () => {}; // It logs its progress.

globalThis.CanvasRenderingContext2D = class {
  getImageData = () => ({ data });
};
globalThis.HTMLCanvasElement = class {
  width = size;
  height = size;
  getContext = () => new CanvasRenderingContext2D();
};
globalThis.Window = class {
  document = {
    getElementById: (id) => (id === "canvas" ? new HTMLCanvasElement() : { prepend: (path) => paths.unshift(path) }),
    createElementNS: () => ({ text: "", setAttribute(name, value) { this.text += ` ${name}="${value}"`; } }),
  };
};
globalThis.self = new Window();
self.self = self;

const bindings = await import(`data:text/javascript;base64,${readFileSync(new URL("vtracer_webapp_bg.js", home), "base64")}`);
const { instance } = await WebAssembly.instantiate(readFileSync(new URL("vtracer_webapp_bg.wasm", home)), {
  "./vtracer_webapp_bg.js": bindings,
});
bindings.__wbg_set_wasm(instance.exports);

const converter = bindings.BinaryImageConverter.new_with_string(
  JSON.stringify({
    canvas_id: "canvas",
    svg_id: "svg",
    mode,
    corner_threshold: Math.PI / 3,
    length_threshold: 4,
    max_iterations: 10,
    splice_threshold: Math.PI / 4,
    filter_speckle: 16,
    path_precision: 3,
  }),
);
converter.init();
while (!converter.tick());
const body = paths.map((path) => `<path${path.text}/>\n`).join("");
process.stdout.write(`<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}">\n${body}</svg>\n`);
