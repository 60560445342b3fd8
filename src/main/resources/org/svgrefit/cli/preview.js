"use strict";
// Draws the data of the preview page. Users' text is only ever set as textContent.
const BEFORE = "#e8590c", AFTER = "#1864ab", LINE = "#2f9e44", WORST = "#c2255c";
const MOST_NODES = 20000; // In view. More would be a smear, and slow.
const CHUNK = 256; // Segments that share one path and one box, so that zooming in draws few.
const byId = (id) => document.getElementById(id);
const whole = (n) => n.toLocaleString("en-US");
const change = (tally) => `${whole(tally.before)} \u2192 ${whole(tally.after)}`;
const brief = (n) => String(Number(n.toPrecision(3)));
const view = { x: 0, y: 0, scale: 1 };
let scene = null, scheduled = false;

function add(parent, tag, text) {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text;
  return element;
}

function grow(box, x, y) {
  box[0] = Math.min(box[0], x); box[1] = Math.min(box[1], y);
  box[2] = Math.max(box[2], x); box[3] = Math.max(box[3], y);
}
const emptyBox = () => [Infinity, Infinity, -Infinity, -Infinity];

// Adds an outline to a side of the scene, and to a glyph's fill, with each point placed.
function addOutline(side, outline, place, fill) {
  let at = 0, chunk = null;
  const next = () => place(outline.points[at++], outline.points[at++]);
  let here = next();
  fill?.moveTo(...here);
  for (let i = 0; i < outline.degrees.length; i++) {
    if (i % CHUNK === 0) {
      chunk = { path: new Path2D(), box: emptyBox(), nodes: [...here], handles: [] };
      chunk.path.moveTo(...here);
      grow(chunk.box, ...here);
      side.chunks.push(chunk);
    }
    const points = Array.from({ length: Number(outline.degrees[i]) }, next), end = points.at(-1);
    const command = ["lineTo", "quadraticCurveTo", "bezierCurveTo"][points.length - 1];
    chunk.path[command](...points.flat());
    fill?.[command](...points.flat());
    if (points.length > 1) chunk.handles.push(...here, ...points[0], ...end, ...points.at(-2));
    points.forEach((point) => grow(chunk.box, ...point));
    chunk.nodes.push(...end);
    here = end;
  }
}

// Gives each glyph a cell of a sheet, below the drawing if there is one.
function sheet(file, glyphs) {
  const box = emptyBox();
  for (const outline of glyphs.flatMap((glyph) => glyph.before)) {
    for (let i = 0; i < outline.points.length; i += 2) grow(box, outline.points[i], outline.points[i + 1]);
  }
  const width = 1.15 * (box[2] - box[0]), height = 1.25 * (box[3] - box[1]);
  const columns = Math.ceil(Math.sqrt(glyphs.length * height / width)) || 1, top = file.page ? file.page[3] : 0;
  return new Map(glyphs.map((glyph, i) => {
    const x = (i % columns) * width, y = top + Math.floor(i / columns) * height;
    const place = (px, py) => [x + px - box[0] + width / 15, y + box[3] - py + height / 14];
    return [glyph, { box: [x, y, x + width, y + height], name: glyph.id, place, from: box }];
  }));
}

function image(text) {
  const picture = new Image();
  picture.onload = redraw;
  // The text is decoded already, so its declaration of an encoding must go.
  picture.src = URL.createObjectURL(new Blob([text.replace(/^\s*(<\?xml\s[^>]*>)?/, "")], { type: "image/svg+xml" }));
  return picture;
}

function build(file) {
  const cells = sheet(file, file.shapes.filter((shape) => shape.element === "glyph" && shape.before.length));
  const made = { file, cells: [...cells.values()], box: emptyBox(), worst: null };
  for (const name of ["before", "after"]) {
    const side = made[name] = { chunks: [], fills: [], image: file.input && image(name === "after" && file.output || file.input) };
    for (const shape of file.shapes) {
      const cell = cells.get(shape), place = cell ? cell.place : (x, y) => [x, y];
      const fill = cell && new Path2D();
      if (fill) side.fills.push({ path: fill, box: cell.box });
      (shape[name] ?? shape.before).forEach((outline) => addOutline(side, outline, place, fill));
      if (shape.changed && shape.deviation === file.deviation) made.worst = { shape, at: place(shape.deviationAt.x, shape.deviationAt.y) };
    }
  }
  // The view opens on the outlines, as far as they are on the page. A box that fills the page is its background.
  const isBackground = ({ nodes, box }) => nodes.length <= 12 && file.page && String(common(box, file.page)?.map(Math.round)) === String(file.page.map(Math.round));
  const drawn = made.before.chunks.filter((chunk) => !isBackground(chunk))
    .map(({ box }) => file.page && !made.cells.length ? common(box, file.page) : box).filter(Boolean);
  for (const box of [...made.cells.map((cell) => cell.box), ...(drawn.length || !file.page ? drawn : [file.page])]) {
    grow(made.box, box[0], box[1]);
    grow(made.box, box[2], box[3]);
  }
  return made;
}

function common(one, other) {
  const box = one.map((edge, i) => (i < 2 ? Math.max : Math.min)(edge, other[i]));
  return box[0] <= box[2] && box[1] <= box[3] ? box : null;
}

// The two ends of the line a·x + b·y + c = 0 across a box.
function across([a, b, c], box) {
  return Math.abs(b) > Math.abs(a)
    ? [[box[0], -(a * box[0] + c) / b], [box[2], -(a * box[2] + c) / b]]
    : [[-(b * box[1] + c) / a, box[1]], [-(b * box[3] + c) / a, box[3]]];
}

function drawGuides(pen, visible, seen) {
  const lines = scene.file.lines.map((line) => across(line, visible));
  pen.fillStyle = "#667382";
  pen.textAlign = "center";
  for (const cell of scene.cells.filter(seen)) {
    lines.push(...scene.file.glyphLines.map((line) => across(line, cell.from).map((end) => cell.place(...end))));
    const size = Math.min(12 / view.scale, (cell.box[3] - cell.box[1]) / 10);
    pen.font = `${size}px system-ui, sans-serif`;
    pen.fillText(cell.name, (cell.box[0] + cell.box[2]) / 2, cell.box[3] - size / 3);
  }
  pen.beginPath();
  lines.forEach(([from, to]) => { pen.moveTo(...from); pen.lineTo(...to); });
  pen.strokeStyle = LINE;
  pen.lineWidth = (scene.cells.length ? 0.4 : 1) / view.scale;
  pen.stroke();
}

function drawPicture(pen, side, seen) {
  const page = scene.file.page;
  pen.globalAlpha = byId("nodes").checked || byId("overlaid").checked ? 0.3 : 1;
  if (side.image?.naturalWidth) pen.drawImage(side.image, page[0], page[1], page[2] - page[0], page[3] - page[1]);
  pen.fillStyle = "#1c2530";
  side.fills.filter(seen).forEach((fill) => pen.fill(fill.path));
  pen.globalAlpha = 1;
}

function drawOutlines(pen, side, colour, seen) {
  const chunks = side.chunks.filter(seen), pixel = 1 / view.scale;
  pen.strokeStyle = pen.fillStyle = colour;
  pen.lineWidth = pixel;
  chunks.forEach((chunk) => pen.stroke(chunk.path));
  const count = chunks.reduce((sum, chunk) => sum + chunk.nodes.length / 2, 0), size = (count > 2500 ? 2.2 : 4.4) * pixel;
  if (count > MOST_NODES) return;
  pen.lineWidth = 0.5 * pixel;
  for (const { nodes, handles } of chunks) {
    pen.beginPath();
    for (let i = 0; byId("handles").checked && i < handles.length; i += 4) {
      pen.moveTo(handles[i], handles[i + 1]);
      pen.lineTo(handles[i + 2], handles[i + 3]);
      pen.moveTo(handles[i + 2] + 1.6 * pixel, handles[i + 3]);
      pen.arc(handles[i + 2], handles[i + 3], 1.6 * pixel, 0, 2 * Math.PI);
    }
    pen.stroke();
    for (let i = 0; byId("nodes").checked && i < nodes.length; i += 2) pen.fillRect(nodes[i] - size / 2, nodes[i + 1] - size / 2, size, size);
  }
}

function drawPane(figure, names) {
  const canvas = figure.querySelector("canvas"), pen = canvas.getContext("2d"), scale = view.scale * devicePixelRatio;
  canvas.width = figure.clientWidth * devicePixelRatio;
  canvas.height = figure.clientHeight * devicePixelRatio;
  const halfX = canvas.width / scale / 2, halfY = canvas.height / scale / 2;
  const visible = [view.x - halfX, view.y - halfY, view.x + halfX, view.y + halfY];
  const seen = ({ box }) => box[0] <= visible[2] && box[2] >= visible[0] && box[1] <= visible[3] && box[3] >= visible[1];
  pen.setTransform(scale, 0, 0, scale, -visible[0] * scale, -visible[1] * scale);
  if (byId("picture").checked) drawPicture(pen, scene[names.at(-1)], seen);
  drawGuides(pen, visible, seen);
  if (byId("nodes").checked || byId("handles").checked || !byId("picture").checked || names.length > 1 || !(scene.file.page || scene.cells.length)) {
    names.forEach((name) => drawOutlines(pen, scene[name], name === "before" ? BEFORE : AFTER, seen));
  }
  if (scene.worst && names.includes("after")) {
    pen.beginPath();
    pen.arc(...scene.worst.at, Math.max(10 / view.scale, scene.worst.shape.deviation), 0, 2 * Math.PI);
    pen.strokeStyle = WORST;
    pen.lineWidth = 2 / view.scale;
    pen.stroke();
  }
}

function draw() {
  scheduled = false;
  const overlaid = byId("overlaid").checked;
  byId("first").hidden = overlaid;
  byId("second").querySelector("figcaption").textContent = overlaid ? "Before in orange, after in blue" : "After";
  if (!overlaid) drawPane(byId("first"), ["before"]);
  drawPane(byId("second"), overlaid ? ["before", "after"] : ["after"]);
  byId("zoom").textContent = `${brief(100 * view.scale)}%`;
}

function redraw() {
  if (scene && !scheduled) requestAnimationFrame(draw);
  scheduled = Boolean(scene);
}

function fit() {
  const box = scene.box[0] <= scene.box[2] ? scene.box : [0, 0, 1, 1], pane = byId("second");
  view.x = (box[0] + box[2]) / 2;
  view.y = (box[1] + box[3]) / 2;
  view.scale = 0.92 * Math.min(pane.clientWidth / (box[2] - box[0] || 1), pane.clientHeight / (box[3] - box[1] || 1));
  draw();
}

// Zooms about a point, given in pixels from the middle of a pane.
function zoom(factor, x = 0, y = 0) {
  view.x += x / view.scale * (1 - 1 / factor);
  view.y += y / view.scale * (1 - 1 / factor);
  view.scale *= factor;
  redraw();
}

// Shows a result, and leaves the view where it is.
function show(file) {
  for (const side of scene ? [scene.before, scene.after] : []) if (side.image) URL.revokeObjectURL(side.image.src);
  scene = build(file);
  const shape = scene.worst?.shape ?? file.shapes[0], unit = shape?.element === "glyph" ? "units" : "px";
  byId("name").textContent = file.file;
  byId("segments").textContent = change(file.segments);
  byId("bytes").textContent = change(file.bytes);
  byId("deviation").textContent = `${brief(file.deviation)} ${unit}`;
  byId("tolerance").textContent = shape ? `${brief(shape.tolerance)} ${unit}` : "\u2013";
  byId("worst").disabled = !scene.worst;
  byId("messages").replaceChildren();
  for (const message of file.messages) {
    add(byId("messages"), "li", [message.line && `line ${message.line}`, message.id, message.text].filter(Boolean).join(": ")).className = message.level;
  }
}

function mark(buttons, current) {
  [...buttons].forEach((each, i) => each.setAttribute("aria-current", i === current));
}

// A stop has only what differs from the run's own result.
function slide(file, index) {
  const stop = file.stops[index], shapes = (stop.shapes ?? file.shapes).map((shape, i) => ({ before: file.shapes[i]?.before, ...shape }));
  byId("stop").value = index;
  byId("command").textContent = stop.command;
  mark(byId("stops").children, index);
  show({ ...file, ...stop, shapes });
  redraw();
}

function choose(file, index) {
  mark(byId("files").children, index);
  byId("slider").hidden = !file.stops.length;
  byId("stop").max = file.stops.length - 1;
  byId("stop").oninput = (event) => slide(file, Number(event.target.value));
  byId("stops").replaceChildren();
  file.stops.forEach((stop, i) => {
    const button = add(byId("stops"), "button", `-t ${brief(stop.tolerance)}`), result = stop.shapes ? stop : file;
    add(button, "small", `${whole(result.segments.after)} segments, ${whole(result.bytes.after)} bytes`);
    button.onclick = () => slide(file, i);
  });
  if (file.stops.length) slide(file, file.stops.findIndex((stop) => !stop.shapes));
  else show(file);
  fit();
}

function listen() {
  byId("controls").onchange = redraw;
  byId("fit").onclick = window.onresize = fit;
  byId("larger").onclick = () => zoom(1.6);
  byId("smaller").onclick = () => zoom(1 / 1.6);
  byId("worst").onclick = () => {
    [view.x, view.y] = scene.worst.at;
    view.scale = 16 / scene.worst.shape.tolerance;
    byId("overlaid").checked = true;
    draw();
  };
  for (const figure of document.querySelectorAll("figure")) {
    figure.addEventListener("wheel", (event) => {
      event.preventDefault();
      const box = figure.getBoundingClientRect(), steps = event.deltaMode ? 30 * event.deltaY : event.deltaY;
      zoom(Math.exp(-steps / 400), event.clientX - box.left - box.width / 2, event.clientY - box.top - box.height / 2);
    }, { passive: false });
    figure.onpointerdown = (event) => figure.setPointerCapture(event.pointerId);
    figure.onpointermove = (event) => {
      if (!event.buttons) return;
      view.x -= event.movementX / view.scale;
      view.y -= event.movementY / view.scale;
      redraw();
    };
  }
}

document.addEventListener("DOMContentLoaded", () => {
  JSON.parse(byId("data").textContent).forEach((file, index) => {
    const [, folder, name] = file.file.match(/^(.*[\\/](?=.))?(.*)$/s), button = add(byId("files"), "button", name);
    if (folder) add(button, "small", folder);
    add(button, "small", file.status === "changed" ? `${change(file.segments)} segments` : "unchanged");
    button.onclick = () => choose(file, index);
  });
  if (byId("files").firstChild) listen();
  byId("files").firstChild?.click();
});
