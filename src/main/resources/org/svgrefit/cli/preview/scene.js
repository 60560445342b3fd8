// All that the panes show of one result: its page, and below that a sheet of glyphs or symbols.
const SIDES = ["before", "after"];

class Scene {
  // `entries` are those to set on the sheet. If one is `opened` and has cells, they stand alone.
  constructor(result, entries, opened, aspect, onload) {
    Object.assign(this, { result, opened, onload });
    const alone = opened?.cells.length > 0;
    const onPage = alone ? [] : result.shapes.filter((shape) => shape.cell === undefined);
    this.page = !alone && (onPage.length || !result.cells.length) ? result.page : undefined;
    this.places = new Map(onPage.map((shape) => [shape, [IDENTITY, ...shape.copies ?? []]]));
    this.before = this.side("before", onPage);
    this.after = this.side("after", onPage);
    const drawing = this.outlinedBox();
    const cells = alone ? withInstances(opened.cells) : entries.flatMap((entry) => entry.cells).filter((cell) => !isEmpty(drawnBox(cell)));
    this.cells = layOut(cells, () => this.sprites("before"), this.page?.[3] ?? (isEmpty(drawing) ? 0 : drawing[3]), aspect);
    this.cells.forEach((cell) => this.addCell(cell));
    const worst = worstOf((opened?.shapes ?? result.shapes).filter((shape) => this.places.has(shape)));
    this.worst = worst && { shape: worst, at: this.locate(worst, [worst.deviationAt.x, worst.deviationAt.y]) };
  }

  // What Fit shows. It grows when the page's image has loaded, by all that is no outline.
  get box() {
    const own = this.opened?.cells.length === 0 ? this.boxOfShapes(this.opened.shapes) : emptyBox();
    return isEmpty(own) ? union([this.outlinedBox(), this.inkBox(), ...this.cells.map((cell) => cell.box)]) : own;
  }

  side(name, shapes) {
    const chunks = shapes.flatMap((shape) => this.places.get(shape)
      .flatMap((map) => outlinesOf(shape, name).flatMap((outline) => chunksOf(outline, map, shape))));
    return { name, chunks, fills: [] };
  }

  addCell(cell) {
    for (const shape of cell.shapes) {
      this.places.set(shape, [cell.place]);
      for (const name of SIDES) {
        const fill = isGlyph(shape) ? new Path2D() : null;
        if (fill) this[name].fills.push({ path: fill, box: cell.box });
        for (const outline of outlinesOf(shape, name)) this[name].chunks.push(...chunksOf(outline, cell.place, shape, fill));
      }
    }
  }

  // The outlines, as far as they are on the page. A box that fills the page is its background.
  outlinedBox() {
    const page = this.page;
    if (!page) return union(this.before.chunks.map(({ box }) => box));
    if (this.result.pixels) return page;
    const isBackground = ({ nodes, box }) => nodes.length <= 12 && String(common(box, page).map(Math.round)) === String(page.map(Math.round));
    const drawn = union(this.before.chunks.filter((chunk) => !isBackground(chunk)).map(({ box }) => common(box, page)));
    return isEmpty(drawn) ? page : drawn;
  }

  inkBox() {
    const image = this.pageImage("before");
    return image?.naturalWidth && !pendingImages.has(image) ? this.result.inkBox ??= inkBox(image, this.page) : emptyBox();
  }

  boxOfShapes(shapes) {
    return union(shapes.flatMap((shape) => this.places.get(shape).map((map) => mappedBox(map, boxOf(shape.before))))
      .filter((each) => each.every(Number.isFinite)));
  }

  // Where a point of a shape is in the scene. With no shape, it is a point of the page.
  locate(shape, point) {
    return mapped(this.places.get(shape)?.[0] ?? IDENTITY, ...point);
  }

  cellAt(x, y) {
    return this.cells.find((cell) => holds(cell.box, x, y));
  }

  // Where a point of another scene is in this one, whose cells may be laid out otherwise.
  carried([x, y], other) {
    const old = other.cellAt(x, y);
    const now = old && this.cells.find((cell) => cell.group === old.group && cell.shapes[0].master === old.shapes[0].master);
    return now ? [x + now.place[4] - old.place[4], y + now.place[5] - old.place[5]] : [x, y];
  }

  // The node of either side that is nearest to a point, among those in a box; null if none is.
  nearestNode([x, y], box) {
    let best = null, least = Infinity;
    for (const { nodes } of SIDES.flatMap((name) => this[name].chunks.filter((chunk) => meet(chunk.box, box)))) {
      for (let i = 0; i < nodes.length; i += 2) {
        const distance = Math.hypot(nodes[i] - x, nodes[i + 1] - y);
        if (distance < least && holds(box, nodes[i], nodes[i + 1])) [best, least] = [[nodes[i], nodes[i + 1]], distance];
      }
    }
    return best;
  }

  // Images are made when they are first drawn, and are kept with their result.
  pageImage(name) {
    return this.page && (this.result.images[name] ??= pageImage(this.result, name, this.onload));
  }

  sprites(name) {
    return this.result.sprites[name] ??= new Sprites((name === "after" && this.result.output) || this.result.input);
  }

  cellImage(cell, name) {
    if (!(name in cell.images)) cell.images[name] = this.sprites(name).image(cell, cell.extent, this.onload);
    return cell.images[name];
  }
}
