// Holds what is chosen, and keeps it in the address, so that a reload finds it again.
const TOLERANCE_SHOWN = 16; // Going to a place draws the tolerance this many pixels long.

class Page {
  constructor(files) {
    files.sort((one, other) => STATUSES.indexOf(one.status) - STATUSES.indexOf(other.status));
    Object.assign(this, { files, key: null, mark: null, frame: 0 });
    this.camera = new Camera(byId("second"), () => this.repaint());
    showTotal(files);
    listFiles(files, (index) => this.chooseFile(index));
    this.listen();
    const address = new URLSearchParams(location.hash.slice(1)), named = files.findIndex((file) => file.file === address.get("file"));
    if (named < 0) this.chooseFile(0);
    else this.chooseFile(named, address.get("stop"), address.get("open"));
  }

  listen() {
    const zoomIn = () => this.zoomIn(), zoomOut = () => this.camera.zoom(1 / ZOOM_STEP, this.camera.pointAt(0, 0));
    const fit = () => this.camera.fit(this.scene.box), back = () => this.search("");
    Object.entries({ larger: zoomIn, smaller: zoomOut, fit, back, worst: () => this.goToWorst() }).forEach(([id, action]) => { byId(id).onclick = action; });
    listenToKeys(this.camera, { "+": zoomIn, "=": zoomIn, "-": zoomOut, 0: fit, Escape: () => this.key && back() });
    listenToPointers(this.camera, (point) => {
      const cell = !this.key && this.scene.cellAt(...point);
      if (cell) this.open(cell.entry.key);
    });
    byId("controls").onchange = () => this.arrangePanes();
    byId("stop").oninput = (event) => this.chooseStop(Number(event.target.value));
    byId("search").oninput = (event) => this.search(event.target.value);
    byId("search").onkeydown = (event) => {
      if (event.key !== "Enter" || !this.found.length) return;
      this.open(this.found[0].key, true);
      byId("panes").focus();
    };
    for (const id of ["files", "entries", "stops"]) listenToList(byId(id));
    new ResizeObserver(() => this.reframe()).observe(byId("second"));
  }

  chooseFile(index, label = null, key = null) {
    const file = this.files[index], failed = file.status === "failed";
    // A picture opens in its true colours, which outlines would fade.
    if (Boolean(file.pictures) !== Boolean(this.file?.pictures)) byId("nodes").checked = !file.pictures;
    Object.assign(this, { file, index, key, stop: -1, scene: null });
    markCurrent(byId("files"), (i) => i === index);
    byId("name").textContent = file.file;
    byId("search").value = "";
    for (const id of ["figures", "viewer", "finder", "opened", "messages"]) byId(id).hidden = failed;
    listStops(file, (stop) => this.chooseStop(stop));
    this.camera.fitted = true;
    if (failed) {
      showFailure(file);
      this.remember();
    } else {
      const named = file.stops.findIndex((stop) => stop.label === label);
      this.chooseStop(named >= 0 ? named : file.stops.findIndex((stop) => !stop.shapes));
    }
  }

  // A stop has only what differs from the run's own result. The view stays where it is.
  chooseStop(index) {
    const file = this.file, stop = file.stops[index] ?? {};
    const shapes = (stop.shapes ?? file.shapes).map((shape, i) => ({ before: file.shapes[i]?.before, ...shape }));
    Object.assign(this, { stop: index, mark: null, result: { ...file, ...stop, shapes, images: {}, sprites: {} } });
    this.entries = entriesOf(this.result);
    if (index >= 0) showStop(file, index);
    byId("files").children[this.index].lastChild.textContent = statusOf(this.result);
    showPalette(this.result.pictures ?? []);
    this.find();
    const { scene: old, camera } = this;
    this.show();
    if (old && !camera.fitted) camera.moveTo(this.scene.carried([camera.x, camera.y], old), camera.scale);
  }

  search(text) {
    byId("search").value = text;
    this.find();
    this.open(null);
  }

  find() {
    this.found = matching(this.entries, byId("search").value.trim());
    listEntries(this.result, this.entries, this.found, (key) => this.open(key, true));
  }

  // Opens an entry, or with null the whole file.
  open(key, reveal = false) {
    const focused = byId("messages").contains(document.activeElement) || document.activeElement === byId("back");
    Object.assign(this, { key, mark: null });
    this.camera.fitted = true;
    this.show();
    if (reveal) byId("panes").scrollIntoView({ block: "nearest" });
    // What had the focus is gone.
    if (focused) byId("panes").focus();
  }

  show() {
    const opened = this.entries.find((entry) => entry.key === this.key), pane = byId("second");
    this.key = opened?.key ?? null;
    showFigures(this.result, opened);
    listMessages(this.result, opened, (shape, at) => this.goTo(shape, at));
    this.scene = new Scene(this.result, this.found, opened, pane.clientWidth / pane.clientHeight || 1, () => this.reframe());
    const bounds = union([this.scene.box, this.scene.page ?? emptyBox(), ...this.scene.before.chunks.map(({ box }) => box)]);
    this.camera.bounds = isEmpty(bounds) ? [0, 0, 1, 1] : bounds;
    byId("worst").disabled = !this.scene.worst;
    byId("lineKey").hidden = ![this.result, ...this.scene.cells].some(({ lines }) => lines.length);
    this.remember();
    this.reframe();
  }

  // What the page opens on is no choice, and so gives way to what the next run has to show.
  remember() {
    const stop = this.file.stops?.[this.stop], label = stop?.shapes && stop.label;
    const chosen = this.index || label || this.key ? { file: this.file.file, stop: label, open: this.key } : {};
    history.replaceState(null, "", `#${new URLSearchParams(Object.entries(chosen).filter(([, value]) => value))}`);
  }

  goTo(shape, at) {
    this.open(this.entries.find((entry) => entry.shapes.includes(shape))?.key ?? null, true);
    if (!at) return;
    this.mark = this.scene.locate(shape, at);
    this.closeIn(this.mark, shape ?? this.result.shapes.find((each) => each.tolerance > 0));
  }

  goToWorst() {
    byId("overlaid").checked = true;
    this.arrangePanes();
    this.closeIn(this.scene.worst.at, this.scene.worst.shape);
  }

  closeIn(point, shape) {
    this.camera.moveTo(point, Math.max(this.camera.scaleFor(this.scene.box), shape?.tolerance ? TOLERANCE_SHOWN / shape.tolerance : 0));
  }

  // With no pointer to aim at, it closes in on the nearest node, and so never on a blank.
  zoomIn() {
    const middle = this.camera.pointAt(0, 0);
    this.camera.zoom(ZOOM_STEP, this.scene.nearestNode(middle, this.camera.visible()) ?? middle);
  }

  arrangePanes() {
    byId("first").hidden = isOn("overlaid");
    byId("second").querySelector("figcaption").textContent = isOn("overlaid") ? "Before and after" : "After";
    this.reframe();
  }

  // A view that the user has not moved follows the pane's size. Any other keeps its zoom.
  reframe() {
    if (this.scene && this.camera.fitted) this.camera.fit(this.scene.box);
    this.repaint();
  }

  repaint() {
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      if (this.scene) paint(this.scene, this.camera, this.mark);
    });
  }
}

document.addEventListener("DOMContentLoaded", () => {
  const files = JSON.parse(byId("data").textContent);
  if (files.length) new Page(files).arrangePanes();
});
