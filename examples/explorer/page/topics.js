// The four topics. Each names its operands, and turns the server's answer into words, a view and a drawing.

import { plus } from "./plane.js";

const ZERO = [0, 0];

/** Strings go in as text, never as markup. */
function element(tag, className, ...children) {
  const node = Object.assign(document.createElement(tag), { className });
  node.append(...children.flat(Infinity));
  return node;
}

const heading = (...parts) => element("h2", "", parts);
const sentence = (...parts) => element("p", "", parts);
const formula = (...parts) => element("p", "formula", parts);
const tinted = (colour, ...parts) => element("span", colour, parts);
const text = (z) => z.text.replaceAll("-", "−");
const factor = (z) => (/^\d+$/.test(z.text) ? z.text : `(${text(z)})`);

function mark(plane, colour, z, words = text(z)) {
  plane.use(colour);
  plane.dot(z.at, 6);
  plane.label(z.at, words);
}

function drawMultiples(plane, basis) {
  plane.use("lattice", 0.3);
  plane.lattice(basis, 8, (point) => basis.forEach((side) => plane.line(point, plus(point, side))));
  plane.use("lattice", 0.8);
  plane.lattice(basis, 8, (point) => plane.dot(point, 3));
}

const number = {
  operands: ["z"],
  primeOpacity: 0.85,
  describe({ z, kind, associates, unit, factors }) {
    const verdict = { zero: "a multiple of everything", unit: "a unit", prime: "prime", composite: "composite" }[kind];
    const powers = factors.map(([prime, power]) => [tinted("found", factor(prime)), power > 1 ? element("sup", "", power) : []]);
    const product = unit?.text === "1" ? powers : [unit && text(unit), ...powers];
    return [
      heading(tinted("picked", text(z)), ` is ${verdict}`),
      factors.length ? formula(text(z), " = ", product.map((part, place) => [place ? " · " : "", part])) : [],
      sentence(`Its norm, the square of its distance from 0, is ${z.norm}.`),
      sentence("Its associates, its products with a unit, are ", associates.map(text).join(", "), ". They are ringed."),
      sentence(tinted("prime", "Blue dots"), " are the primes."),
    ];
  },
  fit(plane, { z, associates }) {
    if (plane.length(z.at) > 60) plane.fit([z.at], 15);
    else plane.fit(associates.map(({ at }) => at), 6);
  },
  draw(plane, { z, associates, factors }) {
    plane.use("picked", 1, 2);
    for (const { at } of associates) plane.dot(at, 9, "stroke");
    for (const [prime] of factors) if (prime.text !== z.text) mark(plane, "found", prime);
    mark(plane, "picked", z);
  },
};

const euclid = {
  operands: ["a", "b"],
  primeOpacity: 0,
  describe({ a, b, steps, gcd, s, t }, place) {
    const norms = [b.norm, ...steps.slice(0, place + 1).map((step) => step.remainder.norm)];
    const falling = sentence(`The norms fall: ${norms.join(" > ")}.`);
    if (place === steps.length) {
      return [
        heading("The gcd is ", tinted("found", text(gcd))),
        sentence("It is the last number before the remainder 0, times a unit. Both numbers lie on its ",
          tinted("lattice", "lattice of multiples"), ". Going back through the steps gives Bézout's identity:"),
        formula(tinted("found", text(gcd)), " = ", tinted("picked", factor(a)), ` · ${factor(s)} + `,
          tinted("picked", factor(b)), ` · ${factor(t)}`),
        steps.length ? falling : [],
      ];
    }
    const { dividend, divisor, quotient, multiple, remainder } = steps[place];
    return [
      heading(`Step ${place + 1} of ${steps.length}`),
      formula(tinted("picked", text(dividend)), ` = ${factor(quotient)} · `, tinted("lattice", factor(divisor)), " + ",
        tinted("found", factor(remainder))),
      sentence("The grid is the multiples of the ", tinted("lattice", "divisor"), ". The nearest to the ",
        tinted("picked", "dividend"), ` is ${text(multiple)}, and the `, tinted("found", "remainder"), " is the way from there."),
      sentence(remainder.norm === "0" ? "Here the dividend is on the grid, so nothing remains." :
        "The circle's radius is the divisor's length. Such circles around the multiples cover the plane, so the " +
        "remainder is always shorter than the divisor. Whole norms cannot fall for ever: that is why the algorithm ends."),
      falling,
    ];
  },
  fit(plane, { a, b, gcd, steps }, place) {
    if (place === steps.length) return plane.fit([ZERO, a.at, b.at], 2 * plane.length(gcd.at) + 1);
    const { dividend, divisor, multiple } = steps[place];
    const length = plane.length(divisor.at);
    // After a large quotient, zero is too far away to show the grid as well.
    const start = plane.length(dividend.at) < 10 * length ? [ZERO] : [];
    plane.fit([...start, multiple.at], 1.25 * length);
  },
  draw(plane, { a, b, gcd, basis, steps }, place) {
    if (place === steps.length) {
      if (gcd.norm !== "0") drawMultiples(plane, basis);
      for (const z of [a, b]) mark(plane, "picked", z);
      return mark(plane, "found", gcd, `gcd ${text(gcd)}`);
    }
    const { dividend, divisor, multiple, remainder } = steps[place];
    const radius = plane.length(divisor.at) * plane.view.scale;
    drawMultiples(plane, steps[place].basis);
    plane.use("lattice", 0.07);
    plane.dot(multiple.at, radius);
    plane.use("lattice", 0.6);
    plane.dot(multiple.at, radius, "stroke");
    plane.use("lattice", 1, 2.5);
    plane.arrow(ZERO, divisor.at);
    plane.use("found", 1, 3);
    plane.arrow(multiple.at, dividend.at);
    mark(plane, "lattice", multiple, `nearest multiple ${text(multiple)}`);
    mark(plane, "picked", dividend, `dividend ${text(dividend)}`);
    plane.use("found");
    plane.label(plus(multiple.at, dividend.at).map((part) => part / 2), `remainder ${text(remainder)}`);
    plane.use("lattice");
    plane.label(divisor.at, `divisor ${text(divisor)}`);
    plane.use("ink");
    plane.label(ZERO, "0");
  },
};

const TILE_COLOURS = ["#bcd7f0", "#cde8c5", "#e0d3f2", "#e3e6ea"];

const residues = {
  operands: ["m"],
  primeOpacity: 0,
  describe({ m, isPrime, residues }) {
    const invertible = residues.filter((residue) => residue.invertible).length;
    return [
      heading(`${residues.length} ${residues.length > 1 ? "residues" : "residue"} modulo `, tinted("picked", text(m))),
      sentence("The gold tile holds every remainder, and there are as many as the norm. Its copies around the ",
        tinted("lattice", "multiples"), " cover the plane. Points at the same place in their tiles are congruent."),
      sentence(tinted("found", `Residues with an inverse: ${invertible}.`),
        isPrime ? " That is all but 0: the modulus is prime, and its residues are a field." : " The modulus is not prime."),
    ];
  },
  fit: (plane, { m }) => plane.fit([ZERO], 1.7 * plane.length(m.at) + 1),
  draw(plane, { m, basis, residues }) {
    const paint = (centre, colour) => {
      plane.use(colour, 0.75);
      for (const { at } of residues) plane.cell(plus(centre, at));
    };
    if (plane.view.scale >= 2) {
      plane.lattice(basis, 8, (centre, j, k) => (j || k) && paint(centre, TILE_COLOURS[(j & 1) + 2 * (k & 1)]));
    }
    paint(ZERO, "#ffcf54");
    plane.use("lattice");
    plane.lattice(basis, 8, (centre) => plane.dot(centre, Math.min(4, plane.view.scale / 2 + 1)));
    plane.use("found");
    for (const { at, invertible } of residues) if (invertible) plane.dot(at, Math.min(4.5, plane.view.scale / 4));
    mark(plane, "picked", m);
  },
};

const hops = {
  operands: ["hop"],
  primeOpacity: 0.45,
  describe({ start, count, farthest, cutOffAt }, _, { hop }) {
    const length = Number.isInteger(Math.sqrt(hop)) ? Math.sqrt(hop) : `√${hop}`;
    return [
      heading(`Hops of up to ${length} reach `, tinted("found", `${cutOffAt ? "over " : ""}${count} ${count > 1 ? "primes" : "prime"}`)),
      sentence("Start at ", tinted("picked", text(start)), ", and land only on ", tinted("prime", "primes"), "."),
      sentence(cutOffAt ? `The walk goes on past a distance of ${cutOffAt}, where this page stops following it.` :
        `The farthest is ${text(farthest)}. All around lies a moat that is too wide to cross.`),
      sentence("Does any length of hop lead to infinity? That is the moat problem."),
    ];
  },
  fit: (plane, { farthest }) => plane.fit([ZERO], 1.1 * plane.length(farthest.at) + 4),
  draw(plane, { start, paths, farthest, cutOffAt }) {
    plane.use("found", 1, Math.min(2, plane.view.scale / 4));
    for (const [from, to] of paths) {
      plane.line(from, to);
      plane.dot(to, Math.min(8, Math.max(1, 0.3 * plane.view.scale)));
    }
    if (!cutOffAt && paths.length) mark(plane, "ink", farthest);
    mark(plane, "picked", start);
  },
};

export const TOPICS = { number, euclid, residues, hops };
