// Makes images of users' drawings. An image runs no script and fetches nothing, and the page's
// policy stops both in a document that is parsed here.
const SVG = "http://www.w3.org/2000/svg";
const CONTAINERS = ["symbol", "svg", "pattern", "marker", "mask", "clipPath"];
const INK_GRID = 512; // The pixels across a page in which its ink is looked for.

// The text is decoded already, so its declaration of an encoding must go.
const undeclared = (text) => text.replace(/^\s*(<\?xml\s[^>]*>)?/, "");
const markup = (node) => new XMLSerializer().serializeToString(node);

function parsed(text) {
  const root = new DOMParser().parseFromString(undeclared(text), "image/svg+xml").documentElement;
  return root.namespaceURI === SVG && !root.querySelector("parsererror") ? root : null;
}

// The panes are busy while any image loads.
const pendingImages = new Set();

function loading(source, onload) {
  const image = new Image();
  pendingImages.add(image);
  byId("panes").ariaBusy = true;
  image.onload = image.onerror = () => {
    pendingImages.delete(image);
    byId("panes").ariaBusy = pendingImages.size > 0;
    onload();
  };
  return Object.assign(image, { src: source });
}

// No blob: in some browsers, a canvas that has drawn one with a foreignObject cannot be read.
const svgImage = (text, onload) => loading(`data:image/svg+xml,${encodeURIComponent(text)}`, onload);

// The whole page of one side. Pictures that were traced show their pixels.
function pageImage(result, side, onload) {
  if (side === "before" && result.pixels) return loading(`data:image/png;base64,${result.pixels}`, onload);
  const text = (side === "after" && result.output) || result.input;
  const root = parsed(text);
  if (!root) return svgImage(undeclared(text), onload);
  // The outlines are in pixels of the page, whatever size a style gives it in an image.
  for (const [name, size] of Object.entries({ width: width(result.page), height: height(result.page) })) {
    root.setAttribute(name, size);
    for (const limit of ["", "min-", "max-"]) root.style.setProperty(limit + name, `${size}px`, "important");
  }
  if (side === "before" && result.pictures) root.querySelectorAll("image").forEach((image) => image.style.setProperty("image-rendering", "pixelated"));
  return svgImage(markup(root), onload);
}

// The box around all that an image of the page shows on its background, which is its corner's colour.
function inkBox(image, page) {
  const pen = new OffscreenCanvas(INK_GRID, INK_GRID).getContext("2d"), box = emptyBox();
  pen.drawImage(image, 0, 0, INK_GRID, INK_GRID);
  const pixels = new Uint32Array(pen.getImageData(0, 0, INK_GRID, INK_GRID).data.buffer);
  pixels.forEach((pixel, i) => { if (pixel !== pixels[0]) grow(box, i % INK_GRID + 0.5, Math.floor(i / INK_GRID) + 0.5); });
  return isEmpty(box) ? box : mappedBox([width(page) / INK_GRID, 0, 0, height(page) / INK_GRID, page[0], page[1]], box);
}

// The symbols of one side's document, and whatever else it stores under an id.
class Sprites {
  constructor(text) {
    const root = text ? parsed(text) : null;
    this.byId = new Map([...root?.querySelectorAll("[id]") ?? []].reverse().map((element) => [element.id, element]));
    this.styles = [...root?.querySelectorAll("style") ?? []].map(markup).join("");
  }

  // The box of a cell's viewBox, where its outlines lie.
  frame(cell) {
    const box = this.byId.get(cell.name)?.viewBox?.baseVal;
    return box?.width > 0 ? mappedBox(cell.map, [box.x, box.y, box.x + box.width, box.y + box.height]) : emptyBox();
  }

  // An image of a box of one cell, with all that it refers to; null if it has no id to find it by.
  image(cell, box, onload) {
    const element = this.byId.get(cell.name);
    if (!element) return null;
    let drawn = element.cloneNode(true);
    if (CONTAINERS.includes(element.localName)) {
      const group = element.ownerDocument.createElementNS(SVG, "g");
      for (const attribute of drawn.attributes) group.setAttributeNode(attribute.cloneNode());
      group.append(...drawn.childNodes);
      drawn = group;
    }
    drawn.setAttribute("transform", `matrix(${cell.map})`);
    const texts = new Map([[element, markup(drawn)]]);
    for (const text of texts.values()) {
      for (const [, id] of text.matchAll(/#([^\s"')]+)/g)) {
        const target = this.byId.get(id);
        if (target && !element.contains(target) && !texts.has(target)) texts.set(target, markup(target));
      }
    }
    const [own, ...referred] = texts.values(), scale = 512 / Math.max(width(box), height(box));
    return svgImage(`<svg xmlns="${SVG}" width="${Math.ceil(scale * width(box))}" height="${Math.ceil(scale * height(box))}" preserveAspectRatio="none" `
      + `viewBox="${box[0]} ${box[1]} ${width(box)} ${height(box)}">${this.styles}<defs>${referred.join("")}</defs>${own}</svg>`, onload);
  }
}
