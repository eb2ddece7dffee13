import type { Decimal } from "../../values/decimal.ts";
import { Failure } from "../../values/outcome.ts";
import type { BinaryOperation, Symbolic, UnaryOperation } from "../../values/symbolic.ts";
import { BINARY, UNARY } from "../arithmetic.ts";
import type { Meter } from "../builtin.ts";
import { Bounds, type Enclosure, type Interval } from "./bounds.ts";
import { type Operand, type Step, stepsOf } from "./steps.ts";

const OPERATIONS: Readonly<Record<UnaryOperation | BinaryOperation, (a: Decimal, b: Decimal) => Decimal>> = {
  ...UNARY,
  ...BINARY,
};

/** Steps bounded in floats in one search: several seconds' worth. It is a count, so that no result depends on the clock. */
const MOST_WORK = 200_000_000;
const DECIMAL_COST = 40;
/** What an evaluation costs, in steps, beyond its own. */
const OVERHEAD = 400;
const WORK_PER_RUN_STEP = 50;

/** A formula in one unknown. `at` is what it means; `over` and `slope` are quick, sure bounds on that. */
export class Formula {
  private readonly steps: readonly Step[];
  private readonly bounds: Bounds;
  private work = 0;

  constructor(
    graph: Symbolic,
    private readonly meter: Meter,
  ) {
    this.steps = stepsOf(graph);
    this.bounds = new Bounds(this.steps);
  }

  /** In decimal arithmetic; undefined where that fails. */
  at(x: Decimal): Decimal | undefined {
    this.spend(DECIMAL_COST);
    const values: Decimal[] = [];
    const read = (operand: Operand): Decimal => (typeof operand === "number" ? (values[operand] as Decimal) : operand);
    try {
      for (const { operation, left, right } of this.steps) {
        values.push(operation === "unknown" ? x : OPERATIONS[operation](read(left), read(right)));
      }
    } catch (thrown) {
      if (thrown instanceof Failure) return undefined;
      throw thrown;
    }
    return values.at(-1);
  }

  over(from: number, to: number): Enclosure {
    this.spend(1);
    return this.bounds.value(from, to);
  }

  /** The derivative over the stretch last given to `over`. */
  slope(): Interval {
    return this.bounds.slope();
  }

  private spend(cost: number): void {
    const work = cost * this.steps.length + OVERHEAD;
    this.work += work;
    this.meter.spend(Math.ceil(work / WORK_PER_RUN_STEP));
    if (this.work <= MOST_WORK) return;
    throw new Failure("no_convergence", {
      en: "the search was stopped: it takes too many steps; narrow its range or coarsen its grid",
      ru: "поиск остановлен: требуется слишком много шагов; сузьте диапазон или увеличьте шаг сетки",
    });
  }
}
