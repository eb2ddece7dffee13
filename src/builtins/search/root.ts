import { compare, Decimal, minus, ONE, ZERO } from "../../values/decimal.ts";
import { Failure } from "../../values/outcome.ts";
import { brief } from "../guards.ts";
import type { Formula } from "./formula.ts";
import { type Probe, probe, roundRoot, toleranceAt } from "./probe.ts";

type Bracket = readonly [Probe, Probe];

/** After so many Newton steps the bracket is halved, so that it always closes. */
const NEWTON_RUN = 8;
/** How often a range may be cut at points where the formula has no value. */
const MOST_BRACKETS = 200;
/** The power of ten of the gap at which a bracket stops closing in on an end without a value. */
const NARROWEST = -40;
const CONFIRMING_HALVINGS = 12;
const NEIGHBOUR = new Decimal("1e-9");

/** Zero if it lies between; for ends of very different size, a power of ten; otherwise the mean. */
function middleOf(a: Decimal, b: Decimal): Decimal {
  if (a.lessThan(0) && b.greaterThan(0)) return ZERO;
  const [small, large] = [Math.max(0, Math.min(a.e, b.e)), Math.max(a.e, b.e)];
  if (large - small > 1) return new Decimal(`${a.lessThan(0) ? "-" : ""}1e${(small + large) >> 1}`);
  return a.plus(b.minus(a).dividedBy(2));
}

function isInside(x: Decimal, [a, b]: Bracket): boolean {
  return compare(x, a.x) > 0 && compare(x, b.x) < 0;
}

/** Halving a bracket round a root shrinks the formula's rise across it. Round a pole or a jump it does not. */
function closesOnRoot(formula: Formula, [lower, upper]: Bracket): boolean {
  const ends = [lower.x, upper.x].map((x) => ({ x, value: formula.at(x) }));
  const rise = (): Decimal | undefined => ends[0]?.value && ends[1]?.value?.minus(ends[0].value).abs();
  const before = rise();
  for (let halving = 0; halving < CONFIRMING_HALVINGS; halving++) {
    const x = middleOf(ends[0]?.x as Decimal, ends[1]?.x as Decimal);
    const value = formula.at(x);
    if (!value || value.isZero()) return value !== undefined;
    ends[value.s === lower.sign ? 0 : 1] = { x, value };
  }
  return before !== undefined && rise()?.times(2).lessThan(before) === true;
}

export function zeroThroughout(near: Decimal): Failure {
  return new Failure("under_determined", {
    en: `no single root: the formula is zero over a whole stretch near ${brief(near)}`,
    ru: `корень не единственный: формула равна нулю на целом отрезке вблизи ${brief(near)}`,
  });
}

export function noSignChange(from: Decimal, to: Decimal): Failure {
  return new Failure("no_convergence", {
    en: `no root from ${brief(from)} to ${brief(to)}: the formula must pass through zero, from one sign to the other`,
    ru: `корень на отрезке от ${brief(from)} до ${brief(to)} не найден: формула должна менять знак, проходя через ноль`,
  });
}

/** A formula that is flat, or too small to write, is zero next door too; such a point is no answer. */
function isolatedZero(formula: Formula, x: Decimal, range: Bracket): Decimal {
  const gap = Decimal.max(x.abs(), ONE).times(NEIGHBOUR);
  const neighbours = [x.minus(gap), x.plus(gap)].filter((each) => isInside(each, range));
  if (neighbours.some((each) => probe(formula, each).sign === 0)) throw zeroThroughout(x);
  return x;
}

/** Gives a root, or the parts of the bracket that may still hold one. An end without a value may hide either sign. */
function narrow(formula: Formula, bracket: Bracket, range: Bracket): Decimal | Bracket[] {
  let [a, b] = bracket;
  let latest: Probe | undefined;
  for (let run = 0; ; ) {
    const straddles = a.sign !== undefined && b.sign !== undefined;
    const gap = minus(b.x, a.x).e;
    if (straddles && gap < toleranceAt(a.x)) return closesOnRoot(formula, [a, b]) ? a.x : [];
    const newton = run < NEWTON_RUN && latest?.next && isInside(latest.next, [a, b]) ? latest.next : undefined;
    run = newton ? run + 1 : 0;
    const x = newton ?? middleOf(a.x, b.x);
    if (!newton && (gap < NARROWEST || !isInside(x, [a, b]))) return [];
    latest = probe(formula, x);
    const { sign, next, proved } = latest;
    if (sign === 0) return isolatedZero(formula, x, range);
    if (proved && next && !next.lessThan(a.x) && !next.greaterThan(b.x)) return next;
    if (a.sign === b.sign || (straddles && sign === undefined))
      return [
        [a, latest],
        [latest, b],
      ];
    if (sign === a.sign || (sign !== b.sign && a.sign === undefined)) a = latest;
    else b = latest;
  }
}

/**
 * A point from `from` to `to` at which the formula passes through zero, by Newton's method kept within a bracket:
 * with discounted flows less a price, the yield or the Z-spread.
 */
export function root(formula: Formula, from: Decimal, to: Decimal): Decimal {
  const range: Bracket = [probe(formula, from), probe(formula, to)];
  const zero = range.find(({ sign }) => sign === 0);
  if (zero) return isolatedZero(formula, zero.x, range);
  const open = range[0].sign === undefined || range[0].sign !== range[1].sign ? [range] : [];
  for (const bracket of open) {
    const found = narrow(formula, bracket, range);
    if (!Array.isArray(found)) return roundRoot(found).clampedTo(from, to);
    if (open.length < MOST_BRACKETS) open.push(...found);
  }
  throw noSignChange(from, to);
}
