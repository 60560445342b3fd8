// Writes logos that have a gradient, each as a square SVG on white. Usage: node logos.mjs FOLDER COUNT SIZE
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const [folder, count, size] = process.argv.slice(2);
const set = createRequire(import.meta.url)("@iconify-json/logos/icons.json");
const shaded = Object.values(set.icons)
  .map((icon) => ({ width: set.width, height: set.height, ...icon }))
  .filter(({ body, width, height }) => body.includes("Gradient") && !/filter|mask|href/.test(body) && width < 2 * height);
mkdirSync(folder, { recursive: true });
for (let i = 0; i < count; i++) {
  const { body, width, height } = shaded[Math.floor((i * shaded.length) / count)];
  const scale = (0.94 * size) / Math.max(width, height);
  writeFileSync(
    `${folder}/${i}.svg`,
    `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}"><path fill="#fff" d="M0 0h${size}v${size}H0z"/><g transform="translate(7.3 7.6) scale(${scale})">${body}</g></svg>`,
  );
}
