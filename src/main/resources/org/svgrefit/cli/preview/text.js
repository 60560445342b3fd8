// Words and numbers. Users' text is only ever set as textContent.
const byId = (id) => document.getElementById(id);

function add(parent, tag, text = "", className = "") {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text;
  if (className) element.className = className;
  return element;
}

function addButton(parent, text, onclick) {
  return Object.assign(add(parent, "button", text), { type: "button", onclick });
}

const whole = (n) => n.toLocaleString("en-US");
const brief = (n) => (n + 0).toLocaleString("en-US", { maximumSignificantDigits: 3 });
const counted = (n, noun) => `${whole(n)} ${noun}${n === 1 ? "" : "s"}`;
const change = (tally) => `${whole(tally.before)} \u2192 ${whole(tally.after)}`;
const sentence = (text) => `${text[0].toUpperCase()}${text.slice(1)}.`;
const isGlyph = (shape) => shape.element === "glyph";
const isTraced = (shape) => shape.changed && shape.bytes.before === 0;

// What a type designer counts, or what everyone else does.
const countedNoun = (shapes) => (shapes.length && shapes.every(isGlyph) ? "node" : "segment");

// A length of a shape, in font units or in the unit that the user gave the tolerance in.
// What is under a thousandth of the tolerance is the error of arithmetic.
function length(measured, shape, unit) {
  const pixels = measured < shape?.tolerance / 1000 ? 0 : measured;
  if (shape && isGlyph(shape)) return `${brief(pixels)} ${brief(pixels) === "1" ? "unit" : "units"}`;
  return `${brief(pixels / unit.pixels)} ${unit.name}`;
}
