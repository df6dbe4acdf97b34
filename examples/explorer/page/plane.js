// Drawing on the plane. A point is its coordinates [a, b], for a + bθ; a position is its real and imaginary parts.

const THETA = { gaussian: [0, 1], eisenstein: [-0.5, Math.sqrt(3) / 2] };
const CELL = {
  gaussian: [[0.5, 0.5], [-0.5, 0.5], [-0.5, -0.5], [0.5, -0.5]],
  eisenstein: [[2, 1], [1, 2], [-1, 1], [-2, -1], [-1, -2], [1, -1]].map(([a, b]) => [a / 3, b / 3]),
};
const REACH = 1.5e9;
const UNITS = [[1, 0], [0, 1]];

export const plus = (p, q) => [p[0] + q[0], p[1] + q[1]];
export const clamp = (value, least, most) => Math.min(most, Math.max(least, value));
const combine = ([u, v], j, k) => [j * u[0] + k * v[0], j * u[1] + k * v[1]];

export class Plane {
  ring = "gaussian";
  /** The position in the middle, and the pixels to a unit. */
  view = { x: 0, y: 0, scale: 20 };

  constructor(canvas) {
    this.canvas = canvas;
    this.pen = canvas.getContext("2d");
    this.style = getComputedStyle(canvas);
    this.clear();
  }

  clear() {
    [this.width, this.height] = [this.canvas.clientWidth, this.canvas.clientHeight];
    [this.canvas.width, this.canvas.height] = [this.width * devicePixelRatio, this.height * devicePixelRatio];
    this.pen.scale(devicePixelRatio, devicePixelRatio);
    this.labels = [];
  }

  position(point) {
    return combine([[1, 0], THETA[this.ring]], ...point);
  }

  length(point) {
    return Math.hypot(...this.position(point));
  }

  pixel(point) {
    const [[re, im], { x, y, scale }] = [this.position(point), this.view];
    return [this.width / 2 + (re - x) * scale, this.height / 2 - (im - y) * scale];
  }

  /** The coordinates under a pixel, which need not be whole. */
  under([left, top]) {
    const [[re, im], { x, y, scale }] = [THETA[this.ring], this.view];
    const b = (y - (top - this.height / 2) / scale) / im;
    return [x + (left - this.width / 2) / scale - b * re, b];
  }

  nearest(pixel = [this.width / 2, this.height / 2]) {
    const [a, b] = this.under(pixel);
    const corners = [[0, 0], [0, 1], [1, 0], [1, 1]].map((step) => plus([Math.floor(a), Math.floor(b)], step));
    const distance = (point) => this.length(plus(point, [-a, -b]));
    return corners.sort((p, q) => distance(p) - distance(q))[0];
  }

  look(x, y, scale) {
    this.view = { x: clamp(x, -REACH, REACH), y: clamp(y, -REACH, REACH), scale: clamp(scale, 1e-8, 120) };
  }

  pan(right, down) {
    const { x, y, scale } = this.view;
    this.look(x + right / scale, y - down / scale, scale);
  }

  /** The pixel stays where it is. */
  zoom(factor, [left, top] = [this.width / 2, this.height / 2]) {
    this.pan(left - this.width / 2, top - this.height / 2);
    this.look(this.view.x, this.view.y, this.view.scale * factor);
    this.pan(this.width / 2 - left, this.height / 2 - top);
  }

  /** Shows all the points, and a margin around them. */
  fit(points, margin) {
    const [[x, width], [y, height]] = [0, 1].map((axis) => {
      const parts = points.map((point) => this.position(point)[axis]);
      const [least, most] = [Math.min(...parts), Math.max(...parts)];
      return [(least + most) / 2, most - least + 2 * margin];
    });
    this.look(x, y, Math.min(this.width / width, this.height / height, 70));
  }

  /** For each vector of a basis, the least and the greatest multiple that the view needs. */
  span([u, v] = UNITS) {
    const area = u[0] * v[1] - u[1] * v[0];
    const corners = [[0, 0], [this.width, 0], [0, this.height], [this.width, this.height]].map((c) => this.under(c));
    return [([a, b]) => a * v[1] - b * v[0], ([a, b]) => b * u[0] - a * u[1]].map((part) => {
      const parts = corners.map((corner) => part(corner) / area);
      return [Math.floor(Math.min(...parts)) - 1, Math.ceil(Math.max(...parts)) + 1];
    });
  }

  /** Calls `visit` on the lattice's points in view, unless they are fewer than `least` pixels apart. */
  lattice(basis, least, visit) {
    if (this.length(basis[0]) * this.view.scale < least) return;
    const [[j0, j1], [k0, k1]] = this.span(basis);
    for (let j = j0; j <= j1; j++) for (let k = k0; k <= k1; k++) visit(combine(basis, j, k), j, k);
  }

  /** A colour is the name of one in the style sheet, or else as CSS writes it. */
  use(colour, opacity = 1, width = 1) {
    this.pen.fillStyle = this.pen.strokeStyle = /^\w+$/.test(colour) ? this.style.getPropertyValue(`--${colour}`) : colour;
    Object.assign(this.pen, { globalAlpha: opacity, lineWidth: width });
  }

  path(points) {
    this.pen.beginPath();
    for (const point of points) this.pen.lineTo(...this.pixel(point));
  }

  line(from, to) {
    this.path([from, to]);
    this.pen.stroke();
  }

  /** The positions that are nearest to a point. */
  cell(point) {
    this.path(CELL[this.ring].map((corner) => plus(point, corner)));
    this.pen.fill();
  }

  dot(point, radius, how = "fill") {
    this.pen.beginPath();
    this.pen.arc(...this.pixel(point), radius, 0, 2 * Math.PI);
    this.pen[how]();
  }

  arrow(from, to) {
    const [[x0, y0], [x1, y1]] = [this.pixel(from), this.pixel(to)];
    const [angle, size] = [Math.atan2(y1 - y0, x1 - x0), Math.min(15, Math.hypot(x1 - x0, y1 - y0) / 2)];
    this.line(from, to);
    this.pen.beginPath();
    this.pen.lineTo(x1, y1);
    for (const side of [angle - 0.4, angle + 0.4]) this.pen.lineTo(x1 - size * Math.cos(side), y1 - size * Math.sin(side));
    this.pen.fill();
  }

  /** Labels wait for the foreground, when all that they must not cover is known. */
  label(point, text) {
    const [x, y] = this.pixel(point);
    if (x >= 0 && x <= this.width && y >= 0 && y <= this.height) this.labels.push({ x, y, text, colour: this.pen.fillStyle });
  }

  /** The points, and the real and imaginary axes. */
  background() {
    const [x, y] = this.pixel([0, 0]);
    this.use("faint");
    this.lattice(UNITS, 11, (point) => this.dot(point, 1.4));
    this.pen.fillRect(0, y - 0.5, this.width, 1);
    this.pen.fillRect(x - 0.5, 0, 1, this.height);
  }

  /** The labels, each at the first corner of its point that is free, and a scale along the lower edge. */
  foreground() {
    this.pen.font = "600 15px system-ui, sans-serif";
    const taken = this.labels.map(({ x, y }) => ({ left: x - 7, right: x + 7, base: y + 6 }));
    const isFree = ({ left, right, base }) => left > 0 && right < this.width && base > 14 && base < this.height &&
      taken.every((other) => Math.abs(base - other.base) > 15 || left > other.right + 3 || right + 3 < other.left);
    for (const { x, y, text, colour } of this.labels) {
      const width = this.pen.measureText(text).width;
      const corners = [-10, 22, 6, -28, 40, -46, 58].flatMap((down) =>
        [x + 11, x - 11 - width].map((left) => ({ left, right: left + width, base: y + down })));
      const corner = corners.find(isFree) ?? corners[0];
      taken.push(corner);
      this.write(text, colour, corner.left, corner.base);
    }
    const power = 10 ** Math.max(0, Math.floor(Math.log10(100 / this.view.scale)));
    const units = [5, 2, 1].map((digit) => digit * power).find((units) => units * this.view.scale <= 100) ?? 1;
    this.pen.font = "13px system-ui, sans-serif";
    this.write(`length ${units}`, "ink", 12, this.height - 20);
    this.pen.fillRect(12, this.height - 14, units * this.view.scale, 2);
  }

  write(text, colour, left, base) {
    this.use(colour, 1, 5);
    Object.assign(this.pen, { strokeStyle: "white", lineJoin: "round" });
    this.pen.strokeText(text, left, base);
    this.pen.fillText(text, left, base);
  }
}
