// Lays cells out in rows, as words are set, so that none lies on another.
const MARGIN = 0.08; // Around a drawing, as a share of the usual height.
const LABEL = 0.3; // The room for two lines of text below it, likewise.
const NARROWEST = 0.7; // A narrower cell has no room for its name.

const drawnBox = (cell) => union(cell.shapes.flatMap((shape) => [boxOf(shape.before), boxOf(outlinesOf(shape, "after"))]));

// The part of each cell's own plane to show. Glyphs share their heights, and so a baseline.
function extents(cells, sprites) {
  const boxes = cells.map((cell) => (isGlyph(cell.shapes[0]) ? drawnBox(cell) : union([drawnBox(cell), sprites().frame(cell)])));
  const glyphs = union(boxes.filter((box, i) => isGlyph(cells[i].shapes[0])));
  return boxes.map((box, i) => {
    const own = !isEmpty(box) ? box : !isEmpty(glyphs) ? [0, glyphs[1], height(glyphs) / 2, glyphs[3]] : [0, 0, 1, 1];
    return isGlyph(cells[i].shapes[0]) && !isEmpty(glyphs) ? [own[0], glyphs[1], own[2], glyphs[3]] : own;
  });
}

// The cells with their boxes and maps, from `top` down, in rows that suit a pane of this aspect.
function layOut(cells, sprites, top, aspect) {
  const boxes = extents(cells, sprites);
  const usual = boxes.map((box) => Math.max(height(box), width(box) / 4)).sort((a, b) => a - b)[boxes.length >> 1] || 1;
  const sizes = boxes.map((box) => [Math.max(width(box), NARROWEST * usual) + 2 * MARGIN * usual, height(box) + (MARGIN + LABEL) * usual]);
  const ideal = Math.sqrt(aspect * sizes.reduce((area, [w, h]) => area + w * h, 0));
  let x = 0, y = top, rowHeight = 0;
  return cells.map((cell, i) => {
    const [w, h] = sizes[i], extent = boxes[i];
    if (x > 0 && x + w / 2 > ideal) [x, y, rowHeight] = [0, y + rowHeight, 0];
    const shiftX = x + w / 2 - centre(extent)[0], drawingTop = y + MARGIN * usual;
    const place = isGlyph(cell.shapes[0]) ? [1, 0, 0, -1, shiftX, drawingTop + extent[3]] : [1, 0, 0, 1, shiftX, drawingTop - extent[1]];
    const box = [x, y, x + w, y + h];
    x += w;
    rowHeight = Math.max(rowHeight, h);
    return { ...cell, extent, place, box, labelHeight: LABEL * usual, images: {} };
  });
}
