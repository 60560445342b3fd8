// Turns the mouse, fingers and keys into moves of the camera.
const ZOOM_STEP = 1.6, PAN_STEP = 60; // For one press; the second in CSS pixels.
const TAP = 6; // A pointer that has moved by fewer pixels has tapped.
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

function offsetIn(figure, x, y) {
  const box = figure.getBoundingClientRect();
  return [x - box.left - box.width / 2, y - box.top - box.height / 2];
}

// The middle of the pointers that are down, and how far apart the first two are.
function grip(pointers) {
  const [one, other = one] = pointers.values();
  return { x: (one[0] + other[0]) / 2, y: (one[1] + other[1]) / 2, span: Math.hypot(one[0] - other[0], one[1] - other[1]) };
}

function listenToPointers(camera, ontap) {
  const panes = byId("panes"), pointers = new Map();
  let figure = null, travelled = 0;
  const pointAt = (x, y) => camera.pointAt(...offsetIn(figure, x, y));
  panes.addEventListener("wheel", (event) => {
    figure = event.target.closest("figure");
    if (!figure) return;
    event.preventDefault();
    // A pinch on a touchpad comes as small steps, with the control key.
    const steps = event.deltaY * (event.deltaMode ? 30 : event.ctrlKey && Math.abs(event.deltaY) < 50 ? 4 : 1);
    camera.zoom(Math.exp(-steps / 400), pointAt(event.clientX, event.clientY));
  }, { passive: false });
  panes.onpointerdown = (event) => {
    if (event.button) return;
    if (!pointers.size) [figure, travelled] = [event.target.closest("figure") ?? byId("second"), 0];
    else travelled = Infinity;
    pointers.set(event.pointerId, [event.clientX, event.clientY]);
    panes.setPointerCapture(event.pointerId);
  };
  panes.onpointermove = (event) => {
    if (!pointers.has(event.pointerId)) return;
    const old = grip(pointers), now = grip(pointers.set(event.pointerId, [event.clientX, event.clientY]));
    travelled += Math.hypot(now.x - old.x, now.y - old.y);
    camera.pan(old.x - now.x, old.y - now.y);
    if (old.span && now.span) camera.zoom(now.span / old.span, pointAt(now.x, now.y));
  };
  panes.onpointerup = panes.onpointercancel = (event) => {
    if (pointers.delete(event.pointerId) && event.type === "pointerup" && travelled < TAP) ontap(pointAt(event.clientX, event.clientY));
  };
}

// A list is one stop for the Tab key, however long it is.
function setTabStop(list, button) {
  for (const each of list.children) each.tabIndex = each === button ? 0 : -1;
}

function listenToList(list) {
  list.addEventListener("focusin", (event) => setTabStop(list, event.target));
  list.onkeydown = (event) => {
    const { previousElementSibling: previous, nextElementSibling: next } = event.target;
    const targets = { ArrowUp: previous, ArrowLeft: previous, ArrowDown: next, ArrowRight: next, Home: list.firstChild, End: list.lastChild };
    if (!Object.hasOwn(targets, event.key)) return;
    targets[event.key]?.focus();
    event.preventDefault();
  };
}

// Fields keep their own keys. Outside the viewer, the arrows still scroll what can be scrolled.
function listenToKeys(camera, commands) {
  const scrolls = (element) => element.scrollHeight > element.clientHeight + 1;
  document.addEventListener("keydown", (event) => {
    const { key, target } = event;
    if (event.ctrlKey || event.metaKey || event.altKey || byId("viewer").hidden) return;
    if (target.matches("input:not([type=checkbox])") && (ARROWS[key] || target.type === "search")) return;
    const free = target.closest("#viewer") || (target === document.body && ![document.documentElement, byId("viewer").parentNode].some(scrolls));
    if (ARROWS[key] && free) camera.pan(...ARROWS[key].map((way) => way * PAN_STEP * (event.shiftKey ? 4 : 1)));
    else if (Object.hasOwn(commands, key)) commands[key]();
    else return;
    event.preventDefault();
  });
}
