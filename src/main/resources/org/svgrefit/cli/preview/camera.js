// Which part of the scene the panes show. Offsets are in CSS pixels from the middle of a pane.
const FILL = 0.92; // The share of a pane that a fitted drawing takes.
const LEAST_ZOOM = 1 / 8, MOST_ZOOM = 1e5; // As multiples of the scale that fits the whole.

class Camera {
  constructor(pane, onchange) {
    Object.assign(this, { pane, onchange, x: 0, y: 0, scale: 1, fitted: true, bounds: [0, 0, 1, 1] });
  }

  scaleFor(box) {
    const scale = Math.min(this.pane.clientWidth / width(box), this.pane.clientHeight / height(box));
    return scale > 0 && scale < Infinity ? FILL * scale : 1;
  }

  visible() {
    const [left, top] = this.pointAt(-this.pane.clientWidth / 2, -this.pane.clientHeight / 2);
    return [left, top, 2 * this.x - left, 2 * this.y - top];
  }

  pointAt(offsetX, offsetY) {
    return [this.x + offsetX / this.scale, this.y + offsetY / this.scale];
  }

  // The middle stays within the bounds, so that the drawing cannot be lost.
  moveTo([x, y], scale) {
    const [left, top, right, bottom] = this.bounds, whole = this.scaleFor(this.bounds);
    this.scale = Math.min(MOST_ZOOM * whole, Math.max(LEAST_ZOOM * whole, scale));
    this.x = Math.min(right, Math.max(left, x));
    this.y = Math.min(bottom, Math.max(top, y));
    this.fitted = false;
    this.onchange();
  }

  fit(box) {
    const target = isEmpty(box) ? this.bounds : box;
    this.moveTo(centre(target), this.scaleFor(target));
    this.fitted = true;
  }

  pan(offsetX, offsetY) {
    this.moveTo(this.pointAt(offsetX, offsetY), this.scale);
  }

  // Zooms about a point of the scene, which keeps its place in the pane.
  zoom(factor, [x, y]) {
    const old = [this.x, this.y, this.scale];
    this.moveTo([this.x, this.y], this.scale * factor);
    const kept = old[2] / this.scale;
    this.moveTo([x + (old[0] - x) * kept, y + (old[1] - y) * kept], this.scale);
  }
}
