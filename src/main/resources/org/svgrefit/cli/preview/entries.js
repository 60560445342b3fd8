// What can be found by name and opened: a glyph in all its masters, a symbol, or a shape on the page.

const sum = (shapes, field) => shapes.reduce(
  (all, shape) => ({ before: all.before + shape[field].before, after: all.after + shape[field].after }), { before: 0, after: 0 });

const worstOf = (shapes) => shapes.reduce((worst, shape) => (shape.changed && !(worst?.deviation >= shape.deviation) ? shape : worst), null);

// A result's entries, those that changed first. A key is the same at each stop of the slider.
function entriesOf(result) {
  const entries = new Map(), cells = result.cells.map((cell) => ({ ...cell, shapes: [] }));
  result.shapes.forEach((shape, index) => {
    const cell = cells[shape.cell];
    const key = !cell ? `shape ${index}` : shape.file ? `glyph ${cell.name}` : `cell ${cell.group}`;
    const name = cell?.name || shape.id || (shape.line ? `<${shape.element}> in line ${shape.line}` : `Shape ${index + 1}`);
    if (!entries.has(key)) entries.set(key, { key, name, shapes: [], cells: [], changed: false });
    const entry = entries.get(key);
    entry.shapes.push(shape);
    entry.changed ||= shape.changed;
    if (cell?.shapes.push(shape) === 1) entry.cells.push(Object.assign(cell, { entry }));
  });
  return [...entries.values()].sort((one, other) => other.changed - one.changed);
}

// The entries whose names have this text: the very name first, then those that start with it.
function matching(entries, text) {
  const lower = text.toLowerCase();
  const rank = ({ name }) => (name === text ? 0 : name.toLowerCase() === lower ? 1 : name.toLowerCase().startsWith(lower) ? 2 : 3);
  return text ? entries.filter(({ name }) => name.toLowerCase().includes(lower)).sort((one, other) => rank(one) - rank(other)) : entries;
}

// A glyph's cells, with the instance halfway between each two masters that follow each other.
function withInstances(cells) {
  return cells.flatMap((cell, i) => {
    const last = cells[i - 1];
    if (last?.group !== cell.group) return [cell];
    const [one, other] = [last.shapes[0], cell.shapes[0]];
    const [before, after] = ["before", "after"].map((side) => halfway(outlinesOf(one, side), outlinesOf(other, side)));
    const shape = { element: "glyph", master: `Halfway, ${one.master} to ${other.master}`, before: before ?? [], after: after ?? [] };
    const lines = last.lines.length === cell.lines.length
      ? cell.lines.map((line, k) => line.map((value, n) => (value + last.lines[k][n]) / 2)) : [];
    return [{ ...cell, lines, shapes: [shape], unmatched: { before: !before, after: !after } }, cell];
  });
}
