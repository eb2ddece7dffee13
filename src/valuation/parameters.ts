import type { ParameterDefinition } from "../interpreter/definition.ts";
import type { Methodology } from "../methodology/methodology.ts";
import type { Version } from "../methodology/version.ts";
import { child, entriesOf } from "../methodology/yaml/tree.ts";
import { type Diagnostic, refusal } from "../values/diagnostics.ts";
import { suggest } from "../values/spelling.ts";
import { describeType } from "../values/types.ts";
import { parseScalar, type Scalar, type Value } from "../values/value.ts";

/** By name, as the user wrote them. */
export type WrittenParameters = ReadonlyMap<string, string>;

const EXAMPLES = {
  number: "1234.5",
  date: "2025-05-14",
  datetime: "2025-05-14T11:00:00",
  time: "11:00",
  boolean: "true or false",
  text: "text",
};

function readItem(text: string, { id, type, values }: ParameterDefinition): Scalar {
  const value = parseScalar(text, type);
  if (value === undefined) {
    throw refusal(`the parameter ${id} takes ${describeType({ kind: type })}, not "${text}"`, {
      remedy: `Write it as ${EXAMPLES[type]}.`,
    });
  }
  if (values && !values.includes(text))
    throw refusal(`the parameter ${id} cannot be "${text}"`, { remedy: suggest(text, values) });
  return value;
}

/** The values of those that this version declares. A list is written with commas. */
export function overridesFor({ definition }: Version, written: WrittenParameters): Map<string, Value> {
  const overrides = new Map<string, Value>();
  for (const [name, text] of written) {
    const parameter = definition.parameters.get(name);
    if (!parameter) continue;
    const items = text === "" ? [] : text.split(",");
    overrides.set(
      name,
      parameter.isList ? items.map((item) => readItem(item.trim(), parameter)) : readItem(text, parameter),
    );
  }
  return overrides;
}

/** Refuses a name that no version declares, and warns of one that a version being run does not. */
export function checkParameterNames(
  methodology: Methodology,
  running: readonly Version[],
  written: WrittenParameters,
): Diagnostic[] {
  return [...written.keys()].flatMap((name): Diagnostic[] => {
    const lacking = running.filter(({ definition }) => !definition.parameters.has(name)).map(({ number }) => number);
    if (lacking.length === 0) return [];
    const declared = new Set(
      methodology.entries.flatMap(({ number }) => [
        ...entriesOf(child(methodology.treeOf(number), "parameters")).keys(),
      ]),
    );
    if (!declared.has(name)) {
      throw refusal(`${methodology.id} has no parameter "${name}"`, {
        remedy: suggest(name, declared) ?? `See: metodika show ${methodology.id}`,
      });
    }
    return [
      {
        severity: "warning",
        message: `the parameter ${name} is ignored in version ${lacking.join(", ")}, which does not declare it`,
      },
    ];
  });
}
