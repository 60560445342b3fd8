// Turns the data's outlines into what a canvas draws.
const CHUNK = 256; // Segments that share one path and one box, so that zooming in draws few.
const COMMANDS = ["lineTo", "quadraticCurveTo", "bezierCurveTo"];

const outlinesOf = (shape, side) => shape[side] ?? shape.before;

function boxOf(outlines) {
  const box = emptyBox();
  for (const { points } of outlines) for (let i = 0; i < points.length; i += 2) grow(box, points[i], points[i + 1]);
  return box;
}

// Whether the node at this index of a quadratic is one that a font implies, and does not store.
function isImplied({ degrees, points }, segment, index) {
  const next = (segment + 1) % degrees.length, control = next ? index + 2 : 2;
  return degrees[segment] === "2" && degrees[next] === "2"
    && [0, 1].every((axis) => Math.abs(points[index - 2 + axis] + points[control + axis] - 2 * points[index + axis]) < 0.01);
}

// An outline's chunks, under a map. It is also added to `fill`, if that is given.
function chunksOf(outline, map, shape, fill) {
  const chunks = [];
  let at = 0, chunk = null;
  const next = () => mapped(map, outline.points[at++], outline.points[at++]);
  let here = next();
  fill?.moveTo(...here);
  for (let i = 0; i < outline.degrees.length; i++) {
    if (i % CHUNK === 0) {
      chunk = { shape, path: new Path2D(), box: emptyBox(), nodes: i || outline.closed ? [] : [...here], handles: [] };
      chunk.path.moveTo(...here);
      grow(chunk.box, ...here);
      chunks.push(chunk);
    }
    const points = Array.from({ length: Number(outline.degrees[i]) }, next), end = points.at(-1);
    chunk.path[COMMANDS[points.length - 1]](...points.flat());
    fill?.[COMMANDS[points.length - 1]](...points.flat());
    if (points.length > 1) chunk.handles.push(...here, ...points[0], ...end, ...points.at(-2));
    points.forEach((point) => grow(chunk.box, ...point));
    if (!isGlyph(shape) || !isImplied(outline, i, at - 2)) chunk.nodes.push(...end);
    here = end;
  }
  return chunks;
}

// The mean of two masters' outlines; null if they do not match, point for point.
function halfway(ones, others) {
  if (ones.length !== others.length || ones.some((one, k) => one.degrees !== others[k].degrees)) return null;
  return ones.map((one, k) => ({ ...one, points: one.points.map((value, i) => (value + others[k].points[i]) / 2) }));
}
