// The state of the page, which the address keeps, and the controls that change it.

import { Plane, clamp } from "./plane.js";
import { TOPICS } from "./topics.js";

/** The side of a block of primes, as the server has it, and how many blocks are drawn and kept. */
const [BLOCK, MAX_BLOCKS_IN_VIEW, MAX_BLOCKS_KEPT] = [64, 200, 2000];
const DEFAULTS = {
  gaussian: { z: "7+9i", a: "25+23i", b: "11+3i", m: "4+2i", hop: "4", step: "0" },
  eisenstein: { z: "11+4ω", a: "38+23ω", b: "13+2ω", m: "5+2ω", hop: "3", step: "0" },
};

const find = (selector) => document.querySelector(selector);
const all = (selector) => document.querySelectorAll(selector);
const canvas = find("canvas");
const plane = new Plane(canvas);
const blocks = new Map();
let state, answer, frame, addressTimer;
let [requests, waiting, picks] = [0, 0, 0];

const topic = () => TOPICS[state.topic];
const operands = () => Object.fromEntries(topic().operands.map((name) => [name, state[name]]));
const step = () => clamp(Math.trunc(state.step) || 0, 0, answer?.steps?.length ?? 0);

async function ask(question, parameters) {
  waiting++;
  document.body.ariaBusy = true;
  try {
    const response = await fetch(`api/${question}?${new URLSearchParams({ ring: state.ring, ...parameters })}`)
      .catch(() => Promise.reject(new Error("The server does not answer. Is it still running?")));
    if (!response.ok) throw new Error(await response.text());
    return await response.json();
  } finally {
    waiting--;
    redraw();
  }
}

function primesOfBlock(column, row) {
  const key = [state.ring, column, row].join();
  if (!blocks.has(key)) {
    blocks.set(key, []);
    ask("primes", { column, row }).then((primes) => blocks.set(key, primes), complain);
  }
  return blocks.get(key);
}

function drawPrimes() {
  const [[left, right], [low, high]] = plane.span().map((ends) => ends.map((end) => Math.floor(end / BLOCK)));
  if ((right - left + 1) * (high - low + 1) > MAX_BLOCKS_IN_VIEW) {
    plane.use("prime");
    return plane.label(plane.under([4, 34]), "Zoom in to see the primes");
  }
  if (blocks.size > MAX_BLOCKS_KEPT) blocks.clear();
  plane.use("prime", topic().primeOpacity);
  const radius = clamp(0.27 * plane.view.scale, 0.8, 7);
  for (let column = left; column <= right; column++) {
    for (let row = low; row <= high; row++) for (const prime of primesOfBlock(column, row)) plane.dot(prime, radius);
  }
}

function draw() {
  plane.clear();
  plane.background();
  if (topic().primeOpacity) drawPrimes();
  if (answer) topic().draw(plane, answer, step());
  plane.foreground();
  if (canvas.matches(":focus-visible")) {
    plane.use("ink", 1, 2);
    plane.dot(plane.nearest(), 12, "stroke");
  }
}

function keepInAddress() {
  const { x, y, scale } = plane.view;
  const view = { x: +x.toFixed(2), y: +y.toFixed(2), scale: +scale.toPrecision(4) };
  const place = state.topic === "euclid" ? { step: answer ? step() : state.step } : {};
  const kept = new URLSearchParams({ ring: state.ring, topic: state.topic, ...operands(), ...place, ...view });
  history.replaceState(null, "", `#${kept}`);
  document.body.ariaBusy = waiting > 0;
}

function redraw() {
  document.body.ariaBusy = true;
  cancelAnimationFrame(frame);
  clearTimeout(addressTimer);
  frame = requestAnimationFrame(() => {
    draw();
    // Browsers limit how often the address may change.
    addressTimer = setTimeout(keepInAddress, 100);
  });
}

function complain(error) {
  find("#error").textContent = error.message;
}

function show({ fit }) {
  find("#answer").replaceChildren(...(answer ? topic().describe(answer, step(), state).flat() : []));
  find("#back").ariaDisabled = step() === 0;
  find("#next").ariaDisabled = step() === (answer?.steps?.length ?? 0);
  if (answer && fit) topic().fit(plane, answer, step());
  redraw();
}

/** Asks the question of the new state. Only the latest answer counts. */
async function change(changes, { fit }) {
  if (changes.topic || changes.ring) [answer, picks] = [undefined, 0];
  state = { ...state, ...changes };
  plane.ring = find("#ring").value = state.ring;
  for (const part of all("[data-for]")) part.hidden = part.dataset.for !== state.topic;
  for (const button of all("[data-topic]")) button.ariaPressed = button.dataset.topic === state.topic;
  for (const input of all("input")) input.value = state[input.name];
  const request = ++requests;
  const result = await ask(state.topic, operands()).catch((error) => error);
  if (request !== requests) return;
  answer = result instanceof Error ? undefined : result;
  complain(answer ? { message: "" } : result);
  for (const name of topic().operands) {
    if (answer?.[name]) state[name] = find(`[name=${name}]`).value = answer[name].text;
  }
  show({ fit });
}

function readAddress() {
  const given = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  const known = (name, table) => (Object.hasOwn(table, name) ? name : Object.keys(table)[0]);
  const [ring, view] = [known(given.ring, DEFAULTS), [given.x, given.y, given.scale].map(Number)];
  const hasView = view.every(Number.isFinite);
  if (hasView) plane.look(...view);
  change({ ...DEFAULTS[ring], ...given, ring, topic: known(given.topic, TOPICS) }, { fit: !hasView });
}

/** Where a topic has two operands, picks take turns. */
function pick([a, b]) {
  if (state.topic === "hops") return;
  const name = topic().operands[picks++ % topic().operands.length];
  const theta = state.ring === "gaussian" ? "i" : "ω";
  change({ [name]: `${a}${b < 0 ? "" : "+"}${b}${theta}`, step: 0 }, { fit: name === "b" });
}

function stepBy(steps) {
  state.step = step() + steps;
  show({ fit: true });
}

function zoom(factor, pixel) {
  plane.zoom(factor, pixel);
  redraw();
}

function pan(right, down) {
  plane.pan(right, down);
  redraw();
}

find("#ring").onchange = ({ target }) => change({ ...DEFAULTS[target.value], ring: target.value }, { fit: true });
for (const button of all("[data-topic]")) button.onclick = () => change({ topic: button.dataset.topic }, { fit: true });
for (const form of all("form")) {
  form.onsubmit = (event) => {
    event.preventDefault();
    change({ ...Object.fromEntries(new FormData(form)), step: 0 }, { fit: true });
  };
}
find("[name=hop]").onchange = ({ target }) => target.form.requestSubmit();
find("#back").onclick = () => stepBy(-1);
find("#next").onclick = () => stepBy(1);
find("#in").onclick = () => zoom(1.5);
find("#out").onclick = () => zoom(1 / 1.5);
find("#fit").onclick = () => show({ fit: true });

let drag;
canvas.onpointerdown = (event) => {
  if (!event.isPrimary || event.button !== 0) return;
  canvas.setPointerCapture(event.pointerId);
  drag = { x: event.clientX, y: event.clientY, distance: 0 };
};
canvas.onpointermove = ({ clientX: x, clientY: y, isPrimary }) => {
  if (!drag || !isPrimary) return;
  pan(drag.x - x, drag.y - y);
  drag = { x, y, distance: drag.distance + Math.hypot(drag.x - x, drag.y - y) };
};
canvas.onpointerup = (event) => {
  if (event.isPrimary && drag?.distance < 6) pick(plane.nearest([event.offsetX, event.offsetY]));
  drag = undefined;
};
canvas.onpointercancel = () => (drag = undefined);
canvas.onwheel = (event) => {
  event.preventDefault();
  zoom(Math.exp(-clamp(event.deltaY, -100, 100) / 400), [event.offsetX, event.offsetY]);
};
canvas.onkeydown = (event) => {
  // One point at a time where points can be told apart, or ten with Shift.
  const stride = Math.max(plane.view.scale, 4) * (event.shiftKey ? 10 : 1);
  const rise = stride * plane.position([0, 1])[1];
  const action = {
    ArrowLeft: () => pan(-stride, 0),
    ArrowRight: () => pan(stride, 0),
    ArrowUp: () => pan(0, -rise),
    ArrowDown: () => pan(0, rise),
    "+": () => zoom(1.5),
    "=": () => zoom(1.5),
    "-": () => zoom(1 / 1.5),
    Enter: () => pick(plane.nearest()),
  }[event.key];
  if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  action();
};
canvas.onfocus = canvas.onblur = onresize = redraw;
onhashchange = readAddress;
readAddress();
