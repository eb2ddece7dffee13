import type { Decimal } from "../../values/decimal.ts";
import { Symbolic } from "../../values/symbolic.ts";
import { NUMBER } from "../../values/types.ts";
import { type Builtin, builtin, takes } from "../builtin.ts";
import { arithmeticFailure, brief } from "../guards.ts";
import { Formula } from "./formula.ts";
import { Grid, gridMinimum } from "./grid-minimum.ts";
import { noSignChange, root, zeroThroughout } from "./root.ts";

const RANGE = [takes.numeric("formula"), takes.number("from"), takes.number("to")] as const;

function checkRange(from: Decimal, to: Decimal): void {
  if (!from.greaterThan(to)) return;
  throw arithmeticFailure(
    `a search cannot run from ${brief(from)} down to ${brief(to)}; put the lower end first`,
    `начало диапазона поиска (${brief(from)}) больше его конца (${brief(to)})`,
  );
}

export const SEARCHES: readonly Builtin[] = [
  builtin({
    name: "root",
    group: "searches",
    form: "search",
    help: {
      en: "The x at which the formula passes through zero, to 18 significant digits; an error if its sign does not change.",
      ru: "Значение x, при котором формула равна нулю, до 18 значащих цифр; если формула не меняет знак — ошибка.",
    },
    parameters: RANGE,
    result: NUMBER,
    evaluate: ([formula, from, to], meter) => {
      checkRange(from, to);
      if (formula instanceof Symbolic) return root(new Formula(formula, meter), from, to);
      throw formula.isZero() ? zeroThroughout(from) : noSignChange(from, to);
    },
  }),
  builtin({
    name: "grid_minimum",
    group: "searches",
    form: "search",
    help: {
      en: "The point of the grid at which the formula is least, the lowest at a tie; points without a value are passed over.",
      ru: "Узел сетки с наименьшим значением формулы, при равенстве — меньший; узлы, где она не определена, пропускаются.",
    },
    parameters: [...RANGE, takes.number("step")],
    result: NUMBER,
    evaluate: ([formula, from, to, step], meter) => {
      checkRange(from, to);
      const grid = new Grid(from, to, step);
      return formula instanceof Symbolic ? gridMinimum(new Formula(formula, meter), grid) : from;
    },
  }),
];
