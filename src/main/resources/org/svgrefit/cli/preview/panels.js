// Fills in the text around the panes.
const ROWS = 200; // A long list grows by this many at a time.
const STATUSES = ["failed", "changed", "unchanged"]; // In the order in which files are listed.

function markCurrent(list, isCurrent) {
  [...list.children].forEach((each, i) => each.setAttribute("aria-current", isCurrent(i)));
  setTabStop(list, list.querySelector("[aria-current=true]") ?? list.firstChild);
}

// Lists the first items, and a button for more.
function fillList(list, items, addRow, from = 0) {
  if (!from) list.replaceChildren();
  items.slice(from, from + ROWS).forEach((item) => addRow(item));
  if (items.length <= from + ROWS) return;
  const holder = list.matches("ul") ? add(list, "li") : list;
  const more = addButton(holder, `${whole(items.length - from - ROWS)} more`, () => {
    (holder === list ? more : holder).remove();
    fillList(list, items, addRow, from + ROWS);
    const first = list.children[from + ROWS];
    (first.querySelector("button") ?? first).focus();
  });
}

const statusOf = (result) => (result.status === "changed" ? `${change(result.segments)} ${countedNoun(result.shapes)}s` : result.status);

function showTotal(files) {
  const done = files.filter((file) => file.status !== "failed");
  const counts = STATUSES.map((status) => [files.filter((file) => file.status === status).length, status]).filter(([count]) => count);
  const segments = done.length ? `; ${change(sum(done, "segments"))} ${countedNoun(done.flatMap((file) => file.shapes))}s` : "";
  byId("total").textContent = files.length < 2 ? "" : `${counted(files.length, "file")}: ${counts.map(([count, status]) => `${whole(count)} ${status}`).join(", ")}${segments}`;
}

function listFiles(files, onchoose) {
  files.forEach((file, index) => {
    const [, folder, name] = file.file.match(/^(.*[\\/](?=.))?(.*)$/s), button = addButton(byId("files"), name, () => onchoose(index));
    if (folder) add(button, "small", folder);
    add(button, "small", statusOf(file));
    button.classList.toggle("error", file.status === "failed");
  });
}

function listStops(file, onchoose) {
  const stops = file.stops ?? [];
  byId("slider").hidden = !stops.length;
  byId("stop").max = stops.length - 1;
  byId("stops").replaceChildren();
  stops.forEach((stop, i) => {
    const result = stop.shapes ? stop : file, button = addButton(byId("stops"), stop.label, () => onchoose(i));
    add(button, "small", result.status === "changed" ? counted(result.segments.after, countedNoun(result.shapes)) : "unchanged");
    if (!stop.shapes) add(button, "small", file.written ? "written" : "this run", "own");
  });
}

function showStop(file, index) {
  const { label, command, shapes } = file.stops[index];
  byId("stop").value = index;
  byId("stop").setAttribute("aria-valuetext", label);
  byId("advice").textContent = file.replaced
    ? `This run replaced its input. To get this result again, refit a copy of the original with ${command ? "" : "no options."}`
    : shapes && file.written ? "This is not what was written. To write it:" : "";
  byId("command").textContent = command;
  markCurrent(byId("stops"), (i) => i === index);
}

function listEntries(result, all, found, onopen) {
  const noun = countedNoun(result.shapes) === "node" ? "glyph" : result.cells.length ? "drawing" : "shape";
  byId("finder").hidden = !all.length;
  byId("search").placeholder = byId("search").ariaLabel = `Find a ${noun}`;
  byId("found").textContent = found === all
    ? `${counted(all.length, noun)}, ${whole(all.filter((entry) => entry.changed).length)} changed`
    : `${whole(found.length)} of ${counted(all.length, noun)}`;
  fillList(byId("entries"), found, (entry) => {
    const button = addButton(byId("entries"), entry.name, () => onopen(entry.key)), worst = worstOf(entry.shapes);
    button.dataset.key = entry.key;
    add(button, "small", !worst ? "unchanged"
      : `${change(sum(entry.shapes, "segments"))} ${countedNoun(entry.shapes)}s, off by ${length(worst.deviation, worst, result.unit)}`);
  });
}

// The figures of the file, or of the entry that is open, and the reason if it stays.
function showFigures(result, opened) {
  const shapes = opened?.shapes ?? result.shapes, worst = worstOf(shapes), sample = worst ?? shapes.find((shape) => shape.tolerance > 0);
  const stayed = opened && !opened.changed ? `it stays, because ${[...new Set(shapes.map((shape) => shape.reason))].join("; and ")}` : "";
  byId("opened").hidden = !opened;
  byId("entry").textContent = opened?.name ?? "";
  byId("counted").textContent = countedNoun(shapes) === "node" ? "Nodes" : "Segments";
  byId("segments").textContent = change(sum(shapes, "segments"));
  byId("bytes").textContent = !opened ? change(result.bytes) : shapes.every(isTraced) ? whole(sum(shapes, "bytes").after) : change(sum(shapes, "bytes"));
  byId("deviation").textContent = length(worst?.deviation ?? 0, sample ?? shapes[0], result.unit);
  byId("tolerance").textContent = sample ? length(sample.tolerance, sample, result.unit) : "\u2013";
  byId("difference").parentNode.hidden = !result.pictures;
  byId("difference").textContent = `${Math.max(0, ...(result.pictures ?? []).map((picture) => picture.difference)).toFixed(2)} levels`;
  byId("why").className = "";
  byId("why").textContent = stayed || (!opened && result.why) ? sentence(stayed || result.why) : "";
  markCurrent(byId("entries"), (i) => Boolean(opened) && byId("entries").children[i].dataset.key === opened.key);
}

function showFailure(file) {
  byId("why").className = "error";
  byId("why").textContent = `It failed, and nothing was written: ${file.messages.map((message) => wording(message, file)).join(" ")}`;
}

function wording(message, file) {
  const inner = message.file === file.file ? "" : message.file.startsWith(file.file) ? message.file.slice(file.file.length).replace(/^[\\/]/, "") : message.file;
  return [message.id, message.text].filter(Boolean).join(": ")
    + (message.line || inner ? ` (${[inner, message.line && `line ${message.line}`].filter(Boolean).join(", ")})` : "");
}

// The messages, then the reasons why shapes stay. Each leads to its place, if it has one.
function listMessages(result, opened, ongo) {
  const list = byId("messages"), shapes = new Set(opened?.shapes ?? result.shapes), stayed = new Map();
  const rows = result.messages.map((message) => ({ level: message.level, text: wording(message, result), shape: result.shapes[message.shape], at: message.place && [message.place.x, message.place.y] }))
    .filter((row) => !opened || shapes.has(row.shape))
    .map((row) => ({ ...row, go: row.shape || row.at ? () => ongo(row.shape, row.at) : null }));
  for (const shape of opened && !opened.changed ? [] : shapes) {
    if (!shape.changed) stayed.set(shape.reason, stayed.get(shape.reason) ?? []).get(shape.reason).push(shape);
  }
  for (const [reason, all] of stayed) {
    // A glyph counts once, in however many masters.
    const count = new Set(all.map((shape) => (shape.file ? shape.id : shape))).size;
    const subject = count > 1 ? `Each of ${counted(count, isGlyph(all[0]) ? "glyph" : "shape")}`
      : [all[0].id || "One shape", all.map((shape) => shape.master).filter(Boolean).join(", ")].filter(Boolean).join(" in ");
    rows.push({ level: "hint", text: `${subject} stays, because ${reason}`, go: () => ongo(all[0]) });
  }
  if (result.copiesLeftOut) rows.push({ level: "hint", text: `There are too many copies to outline; ${whole(result.copiesLeftOut)} show only as a picture` });
  fillList(list, rows, ({ level, text, go }) => (go ? addButton(add(list, "li", "", level), text, go) : add(list, "li", text, level)));
}

function showPalette(pictures) {
  const palette = [...new Map(pictures.flatMap((picture) => picture.palette).map((swatch) => [JSON.stringify(swatch), swatch])).values()];
  const flats = palette.filter((swatch) => swatch.kind === "flat").length;
  const counts = [[flats, "colour"], [palette.length - flats, "gradient"]].filter(([count]) => count);
  const named = ({ color, opacity }) => (opacity < 1 ? `${color} at ${Math.round(100 * opacity)}%` : color);
  const css = ({ color, opacity }) => color + Math.round(255 * opacity).toString(16).padStart(2, "0");
  byId("palette").replaceChildren();
  if (palette.length) add(byId("palette"), "li", counts.map(([count, noun]) => counted(count, noun)).join(", "));
  for (const { kind, stops } of palette) {
    const item = add(byId("palette"), "li"), ramp = stops.map((stop) => `${css(stop)} ${100 * stop.offset}%`).join();
    add(item, "i", "", "swatch").style.background = { flat: css(stops[0]), linear: `linear-gradient(to right,${ramp})`, radial: `radial-gradient(closest-side,${ramp})` }[kind];
    item.append(kind === "flat" ? named(stops[0]) : `${kind}, ${named(stops[0])} to ${named(stops.at(-1))}`);
  }
}
