import type { Part, RuleDefinition } from "../../interpreter/definition.ts";
import type { Version } from "../../methodology/version.ts";
import type { ExampleResult } from "./run.ts";

/** Something that an example should show: a step that gives a result, or a filter that keeps or drops a row. */
export interface Goal {
  readonly part: Part;
  readonly clause: string | undefined;
  readonly kind: "step" | "case" | "kept" | "dropped";
}

export interface Coverage {
  readonly total: number;
  readonly unreached: readonly Goal[];
}

function goalsOf({ body, clause }: RuleDefinition): [string, Goal][] {
  const goal = (part: Part, kind: Goal["kind"]): Goal => ({ part, kind, clause: part.clause ?? clause });
  if ("steps" in body)
    return body.steps.map((step) => [step.path, goal(step, body.kind === "cases" ? "case" : "step")]);
  const filters = "where" in body ? body.where : [];
  return filters.flatMap((filter) =>
    (["kept", "dropped"] as const).map((kind): [string, Goal] => [`${filter.path}:${kind}`, goal(filter, kind)]),
  );
}

/** Only an example that passes counts. A part that several versions share need be reached in only one. */
export function coverageOf(versions: readonly Version[], results: readonly ExampleResult[]): Coverage {
  const goals = new Map(versions.flatMap(({ definition }) => [...definition.rules.values()].flatMap(goalsOf)));
  const reached = new Set(results.flatMap((result) => (result.passed ? [...result.reached] : [])));
  return { total: goals.size, unreached: [...goals].flatMap(([name, goal]) => (reached.has(name) ? [] : goal)) };
}
