// Draws a scene on the panes.
const MOST_NODES = 20000; // In view. More would be a smear, and slow.
const MANY_NODES = 2500; // From here on they are drawn small.
const PALE = 0.3; // The opacity of a picture under outlines.
const SMALLEST_TEXT = 7, LARGEST_TEXT = 13, SMALLEST_IMAGE = 24; // In CSS pixels.

const colour = (name) => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
const isOn = (id) => byId(id).checked;

// One pane's canvas, in the scene's coordinates.
class Painter {
  constructor(figure, scene, camera) {
    const canvas = figure.querySelector("canvas"), scale = camera.scale * devicePixelRatio;
    canvas.width = figure.clientWidth * devicePixelRatio;
    canvas.height = figure.clientHeight * devicePixelRatio;
    Object.assign(this, { scene, pen: canvas.getContext("2d"), visible: camera.visible(), pixel: 1 / camera.scale });
    this.pen.setTransform(scale, 0, 0, scale, -this.visible[0] * scale, -this.visible[1] * scale);
  }

  seen(parts) {
    return parts.filter(({ box }) => meet(box, this.visible));
  }

  image(image, box) {
    if (image?.naturalWidth) this.pen.drawImage(image, box[0], box[1], width(box), height(box));
  }

  picture(name, opacity) {
    const { pen, scene } = this, page = scene.pageImage(name);
    pen.globalAlpha = opacity;
    // Pixels are sharp once they are larger than the screen's.
    pen.imageSmoothingEnabled = !(name === "before" && scene.result.pixels && page?.naturalWidth * this.pixel < width(scene.page) * devicePixelRatio);
    this.image(page, scene.page);
    for (const cell of this.seen(scene.cells).filter((each) => !isGlyph(each.shapes[0]) && width(each.box) > SMALLEST_IMAGE * this.pixel)) {
      this.image(scene.cellImage(cell, name), mappedBox(cell.place, cell.extent));
    }
    pen.fillStyle = colour("ink");
    this.seen(scene[name].fills).forEach((fill) => pen.fill(fill.path));
    pen.globalAlpha = 1;
  }

  guides() {
    const { pen, scene } = this;
    const lines = scene.opened?.cells.length ? [] : scene.result.lines.map((line) => across(line, this.visible));
    for (const cell of this.seen(scene.cells)) {
      const own = cell.lines.map((line) => across(line, cell.extent).map((end) => mapped(cell.place, ...end)));
      const above = [...cell.box.slice(0, 3), cell.box[3] - 0.9 * cell.labelHeight];
      lines.push(...own.filter((ends) => ends.some((end) => holds(above, ...end))));
    }
    pen.beginPath();
    lines.forEach(([from, to]) => { pen.moveTo(...from); pen.lineTo(...to); });
    pen.strokeStyle = colour("guide");
    pen.lineWidth = (scene.cells.length ? 0.4 : 1) * this.pixel;
    pen.stroke();
  }

  // Text is set in CSS pixels, since browsers round a font's size.
  text(words, x, y, size, room) {
    const pen = this.pen;
    pen.save();
    pen.translate(x, y);
    pen.scale(this.pixel, this.pixel);
    pen.font = `${size}px system-ui, sans-serif`;
    pen.textAlign = "center";
    pen.fillText(words, 0, 0, 0.96 * room / this.pixel);
    pen.restore();
  }

  labels(name) {
    this.pen.fillStyle = colour("soft");
    for (const cell of this.seen(this.scene.cells)) {
      const size = Math.min(LARGEST_TEXT, cell.labelHeight / this.pixel / 2.6), [x, y] = centre(cell.box), shape = cell.shapes[0];
      if (size < SMALLEST_TEXT) continue;
      const count = shape.segments ? counted(sum(cell.shapes, "segments")[name], countedNoun(cell.shapes)) : "";
      const lines = (this.scene.opened ? [shape.master || cell.name, count] : [cell.name, shape.master]).filter(Boolean);
      lines.forEach((line, i) => this.text(line, x, cell.box[3] - cell.labelHeight + 1.25 * (i + 1) * size * this.pixel, size, width(cell.box)));
      if (cell.unmatched?.[name]) this.text("The masters do not match", x, y, size, width(cell.box));
    }
  }

  // Where one shape of the page is open, the others are pale.
  outlines(name, nodeSize, isShown) {
    const { pen, pixel, scene } = this, own = scene.opened?.cells.length === 0 ? scene.opened.shapes : null;
    pen.strokeStyle = pen.fillStyle = colour(name);
    for (const { path, nodes, handles, shape } of this.seen(scene[name].chunks).filter((chunk) => isShown(chunk.shape))) {
      pen.globalAlpha = !own || own.includes(shape) ? 1 : PALE;
      pen.lineWidth = pixel;
      pen.stroke(path);
      if (nodeSize && isOn("handles")) this.handles(handles);
      for (let i = 0, size = nodeSize * pixel; size && isOn("nodes") && i < nodes.length; i += 2) {
        pen.fillRect(nodes[i] - size / 2, nodes[i + 1] - size / 2, size, size);
      }
    }
    pen.globalAlpha = 1;
  }

  handles(ends) {
    const pen = this.pen, radius = 1.8 * this.pixel;
    pen.lineWidth = 0.6 * this.pixel;
    pen.beginPath();
    for (let i = 0; i < ends.length; i += 4) {
      pen.moveTo(ends[i], ends[i + 1]);
      pen.lineTo(ends[i + 2], ends[i + 3]);
      pen.moveTo(ends[i + 2] + radius, ends[i + 3]);
      pen.arc(ends[i + 2], ends[i + 3], radius, 0, 2 * Math.PI);
    }
    pen.stroke();
  }

  // The places where a traced picture refutes the result.
  refuted(places) {
    const pen = this.pen, margin = 4 * this.pixel;
    pen.strokeStyle = colour("worst");
    pen.lineWidth = 1.5 * this.pixel;
    for (const { from, to } of places) pen.strokeRect(from.x - margin, from.y - margin, to.x - from.x + 2 * margin, to.y - from.y + 2 * margin);
  }

  ring(at, radius, name, dashes) {
    const pen = this.pen;
    pen.beginPath();
    pen.arc(...at, radius, 0, 2 * Math.PI);
    pen.strokeStyle = colour(name);
    pen.lineWidth = 2 * this.pixel;
    pen.setLineDash(dashes.map((dash) => dash * this.pixel));
    pen.stroke();
  }
}

function nodesInView(side, visible) {
  let count = 0;
  for (const { box, nodes } of side.chunks) {
    for (let i = 0, near = meet(box, visible); near && i < nodes.length; i += 2) count += holds(visible, nodes[i], nodes[i + 1]);
  }
  return count;
}

// Draws both panes. `mark` is the place of a warning, if one was chosen.
function paint(scene, camera, mark) {
  const overlaid = isOn("overlaid"), traced = Boolean(scene.result.pixels), wanted = isOn("nodes") || isOn("handles");
  const outlined = wanted || overlaid || !isOn("picture") || !(scene.page || scene.cells.length);
  // The fuller side decides for both, or the other would seem to have more. A picture has no nodes.
  const count = Math.max(...(traced ? ["after"] : SIDES).map((name) => nodesInView(scene[name], camera.visible())));
  const nodeSize = count > MOST_NODES ? 0 : count > MANY_NODES ? 2.2 : 4.4;
  const places = (scene.result.pictures ?? []).flatMap((picture) => picture.places);
  for (const [id, names] of overlaid ? [["second", SIDES]] : [["first", ["before"]], ["second", ["after"]]]) {
    const painter = new Painter(byId(id), scene, camera), under = scene.result.pictures ? names[0] : names.at(-1);
    if (isOn("picture")) painter.picture(under, outlined ? PALE : 1);
    painter.guides();
    painter.labels(names.at(-1));
    // A picture has no outlines: those that were traced in it run on under the shapes above.
    const isShown = (shape) => id === "second" || !isTraced(shape);
    if (outlined) names.forEach((name) => painter.outlines(name, traced && name === "before" ? 0 : nodeSize, isShown));
    painter.refuted(places);
    if (scene.worst && names.includes("after")) painter.ring(scene.worst.at, Math.max(10 * painter.pixel, scene.worst.shape.deviation), "worst", []);
    if (mark) painter.ring(mark, 16 * painter.pixel, "mark", [5, 3]);
  }
  byId("panes").classList.toggle("chequered", Boolean(scene.page) && isOn("picture") && (!outlined || Boolean(scene.result.pictures)));
  byId("crowded").hidden = !wanted || nodeSize > 0;
  byId("markKey").hidden = !mark;
  byId("refutedKey").hidden = !places.length;
  byId("zoom").textContent = `${brief(100 * camera.scale)}%`;
}
