import { type Compiler, isFunction, isReserved } from "./compiler.ts";

/** The paths in `starts`, and all that they lead to along `edges`. */
export function reachableFrom(starts: Iterable<string>, edges: ReadonlyMap<string, ReadonlySet<string>>): Set<string> {
  const reached = new Set(starts);
  for (const path of reached) for (const next of edges.get(path) ?? []) reached.add(next);
  return reached;
}

/** Parameters, lookups, rules, tables and outputs share one set of names. */
export function checkNames(compiler: Compiler): void {
  const { parameters, lookups, rules, outputs, tables, subjects } = compiler.definition;
  const taken = new Map([...tables.keys()].map((name) => [name, "a table"]));
  const sections = { "a parameter": parameters, "a lookup": lookups, "a rule": rules, "an output": outputs };
  for (const [meaning, parts] of Object.entries(sections)) {
    for (const { id, span } of parts.values()) {
      const other = isReserved(id) ? "a word of the language" : isFunction(id) ? "a builtin" : taken.get(id);
      if (other) compiler.report("error", span, `"${id}" is already ${other}`, "Choose another name.");
      taken.set(id, meaning);
    }
  }
  for (const [text, { span }] of subjects) compiler.checkVariable({ text, span });
}

export function warnOfUnused(compiler: Compiler, reachable: ReadonlySet<string>): void {
  const { parameters, lookups, rules, unreadable } = compiler.definition;
  // A formula with an error may be the very one that uses it.
  if (unreadable.size > 0 || compiler.diagnostics.some(({ severity }) => severity === "error")) return;
  for (const { id, path, span, clause } of [...parameters.values(), ...lookups.values(), ...rules.values()]) {
    if (reachable.has(path)) continue;
    compiler.report("warning", span, `no output depends on "${id}"`, "Use it in a rule, or remove it.", clause);
  }
}
