import { checkMethodology } from "../../src/methodology/check.ts";
import { choose } from "../../src/methodology/open.ts";
import { sourceIn } from "../../src/methodology/source.ts";
import { Input } from "../../src/valuation/input.ts";
import { readPeriod } from "../../src/valuation/period.ts";
import { prepareRun } from "../../src/valuation/run.ts";
import { formatDiagnostic } from "../../src/values/diagnostics.ts";

export const fileOf = (path, text) => ({ path, bytes: new TextEncoder().encode(text) });

export const sourceOf = (yaml) => sourceIn(undefined, fileOf("test.yaml", yaml));

export const problemsOf = (yaml) => checkMethodology(sourceOf(yaml)).diagnostics.map(formatDiagnostic).join("\n\n");

/** `tables` holds each table's CSV text. */
export function prepare(yaml, tables = {}, { version, date, from, to, parameters = {}, ...options } = {}) {
  return prepareRun({
    ...choose(sourceOf(yaml), version),
    input: new Input(Object.entries(tables).map(([name, text]) => fileOf(`${name}.csv`, text))),
    period: readPeriod(from ? { from, to } : { date: date ?? "2025-05-14" }),
    parameters: new Map(Object.entries(parameters)),
    ...options,
  });
}

/** Each output's rows, as objects. */
export function collect(run) {
  const days = [...run.results()];
  const objectsOf = ({ name, columns }) =>
    days
      .flatMap(({ rows }) => rows.get(name))
      .map((row) => Object.fromEntries(columns.map((column, position) => [column.name, row[position]])));
  return Object.fromEntries(run.outputs.map((output) => [output.name, objectsOf(output)]));
}

export const value = async (yaml, tables, options) => collect(await prepare(yaml, tables, options));

/** A methodology whose only row holds one formula, given as YAML. `rest` is further top-level YAML. */
export const withFormula = (formula, rest = "") => `format: 1
id: test
outputs:
  results:
    key: [name]
    result: answer
    columns: { name: {}, answer: {} }
    rows:
      only:
        each: name in ["only"]
        cells:
          name: name
          answer: ${formula}
${rest}`;

/** The formula's value as it is written, or its row's status. */
export async function outcomeOf(formula, rest, tables) {
  const [row] = (await value(withFormula(JSON.stringify(formula), rest), tables)).results;
  return row.status === "ok" ? row.answer : row.status.replace("unpriced", "missing");
}
