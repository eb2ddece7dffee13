import { type Decimal, decimalOf, plus, times } from "../../values/decimal.ts";
import { Failure } from "../../values/outcome.ts";
import { toFloat } from "../digits.ts";
import { arithmeticFailure, brief } from "../guards.ts";
import type { Enclosure } from "./bounds.ts";
import type { Formula } from "./formula.ts";

const MOST_POINTS = 1e15;
/** Decimal rounding is 10^18 times finer than that of floats, which the width of any bounds already covers. */
const DECIMAL_NOISE = 1e-15;

/** The points from + index × step, up to `to`. */
export class Grid {
  readonly lastIndex: number;

  constructor(
    readonly from: Decimal,
    readonly to: Decimal,
    readonly step: Decimal,
  ) {
    if (!step.greaterThan(0)) {
      throw arithmeticFailure(
        `a grid's step must be above zero, not ${brief(step)}`,
        `шаг сетки должен быть больше нуля, а задан ${brief(step)}`,
      );
    }
    this.lastIndex = to.minus(from).dividedToIntegerBy(step).toNumber();
    if (this.lastIndex < MOST_POINTS) return;
    throw new Failure("limit", {
      en: "the grid has more than 10^15 points; coarsen its step",
      ru: "в сетке более 10^15 узлов; увеличьте шаг",
    });
  }

  point(index: number): Decimal {
    return plus(this.from, times(this.step, decimalOf(index)));
  }
}

/** A run of grid points, with bounds on the formula over them. */
interface Piece extends Enclosure {
  readonly first: number;
  readonly last: number;
}

/** Where the formula surely rises or falls from each point to the next, the run shrinks to its lower end. */
function boundPiece(formula: Formula, grid: Grid, first: number, last: number, ceiling: number): Piece {
  const { defined, low, high } = formula.over(toFloat(grid.point(first)), toFloat(grid.point(last)));
  if (first < last && defined === "everywhere" && low <= ceiling) {
    const slope = formula.slope();
    const least = ((high - low) * DECIMAL_NOISE) / toFloat(grid.step);
    if (slope.low > least) return boundPiece(formula, grid, first, first, ceiling);
    if (slope.high < -least) return boundPiece(formula, grid, last, last, ceiling);
  }
  return { first, last, defined, low, high };
}

/** Branch and bound: the points that floats cannot rule out, in ascending order. */
function contenders(formula: Formula, grid: Grid): Piece[] {
  let ceiling = Number.POSITIVE_INFINITY;
  const points: Piece[] = [];
  const bound = (first: number, last: number): Piece => {
    const piece = boundPiece(formula, grid, first, last, ceiling);
    if (piece.defined === "everywhere") ceiling = Math.min(ceiling, piece.high);
    return piece;
  };
  const open = [bound(0, grid.lastIndex)];
  for (let piece = open.pop(); piece; piece = open.pop()) {
    if (piece.defined === "nowhere" || piece.low > ceiling) continue;
    if (piece.first === piece.last) {
      points.push(piece);
      continue;
    }
    const middle = Math.floor((piece.first + piece.last) / 2);
    const lower = bound(piece.first, middle);
    const upper = bound(middle + 1, piece.last);
    open.push(...(upper.low < lower.low ? [lower, upper] : [upper, lower]));
  }
  return points.filter(({ low }) => low <= ceiling).sort((a, b) => a.first - b.first);
}

/**
 * Grid search: the point at which the formula, in decimal arithmetic, is least, and the lowest such point at a tie.
 * Points where it has no value are passed over.
 */
export function gridMinimum(formula: Formula, grid: Grid): Decimal {
  const points = contenders(formula, grid);
  if (points.length === 1 && points[0]?.defined === "everywhere") return grid.point(points[0].first);
  let best: { readonly x: Decimal; readonly value: Decimal } | undefined;
  for (const { first } of points) {
    const x = grid.point(first);
    const value = formula.at(x);
    if (value && (!best || value.lessThan(best.value))) best = { x, value };
  }
  if (best) return best.x;
  throw arithmeticFailure(
    `the formula has no value at any point of the grid from ${brief(grid.from)} to ${brief(grid.to)}`,
    `формула не определена ни в одном узле сетки от ${brief(grid.from)} до ${brief(grid.to)}`,
  );
}
