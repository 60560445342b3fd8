// A box is [left, top, right, bottom], and a map is SVG's matrix [a, b, c, d, e, f].
const IDENTITY = [1, 0, 0, 1, 0, 0];
const emptyBox = () => [Infinity, Infinity, -Infinity, -Infinity];
const isEmpty = (box) => !(box[0] <= box[2] && box[1] <= box[3]);
const width = (box) => box[2] - box[0];
const height = (box) => box[3] - box[1];
const centre = (box) => [(box[0] + box[2]) / 2, (box[1] + box[3]) / 2];
const common = (one, other) => one.map((edge, i) => (i < 2 ? Math.max : Math.min)(edge, other[i]));
const meet = (one, other) => one[0] <= other[2] && one[2] >= other[0] && one[1] <= other[3] && one[3] >= other[1];
const holds = (box, x, y) => x >= box[0] && x <= box[2] && y >= box[1] && y <= box[3];
const mapped = ([a, b, c, d, e, f], x, y) => [a * x + c * y + e, b * x + d * y + f];

function grow(box, x, y) {
  box[0] = Math.min(box[0], x); box[1] = Math.min(box[1], y);
  box[2] = Math.max(box[2], x); box[3] = Math.max(box[3], y);
}

function union(boxes) {
  const all = emptyBox();
  for (const box of boxes.filter((each) => !isEmpty(each))) {
    grow(all, box[0], box[1]);
    grow(all, box[2], box[3]);
  }
  return all;
}

function mappedBox(map, box) {
  const result = emptyBox();
  for (const x of [box[0], box[2]]) for (const y of [box[1], box[3]]) grow(result, ...mapped(map, x, y));
  return result;
}

// The two ends of the line a·x + b·y + c = 0 across a box.
function across([a, b, c], box) {
  return Math.abs(b) > Math.abs(a)
    ? [[box[0], -(a * box[0] + c) / b], [box[2], -(a * box[2] + c) / b]]
    : [[-(b * box[1] + c) / a, box[1]], [-(b * box[3] + c) / a, box[3]]];
}
