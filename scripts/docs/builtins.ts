import type { Builtin } from "../../src/builtins/builtin.ts";
import { BUILTINS } from "../../src/builtins/index.ts";
import type { Type } from "../../src/values/types.ts";

const INTRODUCTION = `# Builtins

These are the functions that a [formula](language.md#formulas) can call. They hold mathematics and no policy. A call with a missing
argument, or with a list that holds a missing item, is missing; only \`present\` looks past one. Where there is no right answer, a
call is an error and never a number.

This page is made from the functions' definitions by \`npx vitest run test/builtins/reference-page --update\`.`;

const SECTIONS: Readonly<Record<Builtin["group"], { readonly title: string; readonly notes: string }>> = {
  numbers: {
    title: "Numbers",
    notes: `\`up\` rounds away from zero and \`down\` towards it; \`half_even\` is banker's rounding. Negative \`places\` round to tens,
hundreds and so on. Division by zero, a fractional power of a negative number and a result of over 1,000 digits are errors.`,
  },
  lists: {
    title: "Lists",
    notes: "Where `…` is shown, the items may be written out in place of the list: `max(bid, floor_price)`.",
  },
  text: {
    title: "Text",
    notes: 'With `latin`, a rating typed on a Russian keyboard matches its scale: `latin("ВВВ –")` is `"BBB-"`.',
  },
  dates: {
    title: "Dates",
    notes: `Under both 30-day conventions a first day of 31 counts as 30, and the end of February is never moved. A last day of 31 counts as 30
always under \`30E/360\`, but under \`30/360\` only if the first day is 30 or 31. A day that the calendar does not cover is an error.`,
  },
  curves: {
    title: "Curves",
    notes: `The ys come first, so that \`by\` reads naturally: \`polynomial_fit(deal.yield by deal.term for deal in sample, 3)\`.

- A fit's \`points\` lists every point in the order given, each with \`x\`, \`y\`, \`fitted\` and \`kept\`. \`kept\` is false for a point that
  was dropped or has no weight.
- \`coefficients\` starts with the constant, as \`polynomial\` takes it. \`r_squared\` is 1 − SSres / SStot over the kept points, or 1 if their
  ys are equal. The degree is from 0 to 10.
- Least squares is solved in exact whole numbers and rounded once, so long terms cost no accuracy and ties are true ties.
- A fit with too few different xs is an error. A polynomial needs one more than its degree. A Nelson-Siegel fit needs three, or two if
  anchored, and one more to choose among taus. A tau so small that the points cannot tell b1 from b2 is passed over.`,
  },
  searches: {
    title: "Searches",
    notes: `\`\`\`yaml
value: root(sum(flow.amount * discount_factor(y, flow.years) for flow in flows) - price for y from -1 to 100)
\`\`\`

The unknown may pass through arithmetic, \`abs\`, \`exp\`, \`ln\`, \`sum\`, \`product\`, \`min\`, \`max\` and \`discount_factor\`, but not through a
comparison, a rounding or another search. Floating-point bounds steer a search and decimal arithmetic decides it, so its result is the same on any machine.

- \`root\` keeps at most 24 decimal places. Its range may be very wide, and the formula need not have a value at the ends. Of several roots
  it gives one, always the same. A pole, a jump or a stretch of zeros is an error.
- \`grid_minimum\` gives the point that trying a, a + s, a + 2s, … up to b would give, but rules most of them out unseen.`,
  },
};

function signature({ name, parameters, form }: Builtin): string {
  const names = parameters.map((parameter) => parameter.name);
  if (form === "search") return `${name}(formula for x from a to b${names.includes("step") ? " step s" : ""})`;
  return `${name}(${names.join(", ")}${form ? ", …" : ""})`;
}

function typeName(type: Type): string {
  if (type.kind === "list") return type.item.kind === "nothing" ? "list" : `list of ${typeName(type.item)}s`;
  if (type.kind === "record") return `record of ${[...type.fields.keys()].map((field) => `\`${field}\``).join(", ")}`;
  if (type.kind === "nothing") return "item";
  return type.kind === "boolean" ? "yes/no" : type.kind;
}

function row(each: Builtin): string {
  const { result, parameters, help } = each;
  const type = typeof result === "function" ? result(parameters.map((parameter) => parameter.type)) : result;
  return `| \`${signature(each)}\` | ${typeName(type)} | ${help.en} | ${help.ru} |`;
}

function choices(builtins: readonly Builtin[]): Set<string> {
  const parameters = builtins.flatMap((each) => each.parameters);
  return new Set(
    parameters.flatMap(({ name, type }) =>
      type.kind === "text" && type.values
        ? `\`${name}\` is one of ${type.values.map((value) => `\`"${value}"\``).join(", ")}.`
        : [],
    ),
  );
}

/** The Markdown of `docs/builtins.md`. */
export function builtinsPage(): string {
  const sections = Object.entries(SECTIONS).flatMap(([group, { title, notes }]) => {
    const builtins = [...BUILTINS.values()].filter((each) => each.group === group);
    const table = ["| Function | Gives | Meaning | По-русски |", "| --- | --- | --- | --- |", ...builtins.map(row)];
    return [`## ${title}`, table.join("\n"), ...choices(builtins), notes];
  });
  return `${[INTRODUCTION, ...sections].join("\n\n")}\n`;
}
