import { createRequire } from "node:module";
import { join } from "node:path";
import type { ErrorObject, ValidateFunction } from "ajv";
import { type Diagnostic, errorAt, Refusal, type SourceFile, type Span } from "../../values/diagnostics.ts";
import { closest, suggest } from "../../values/spelling.ts";
import { PACKAGE_ROOT } from "../source.ts";
import { parseYaml } from "./parse.ts";
import { hasShape } from "./shape.ts";
import { SHAPES } from "./shapes.generated.js";
import { entriesOf, type MapNode, type Node, textAt } from "./tree.ts";

export interface SchemaProblem {
  /** The keys and positions that lead to it. */
  readonly path: readonly string[];
  readonly diagnostic: Diagnostic;
}

interface Place {
  readonly node: Node;
  /** Its key, or failing that the node itself. */
  readonly heading: Span;
}

type SchemaName = keyof typeof SHAPES;

const FORMAT = 1;
const TEXT_SHOWN = 60;

function plain(node: Node): unknown {
  if (node.kind === "scalar") return node.text;
  if (node.kind === "list") return node.items.map(plain);
  const object: Record<string, unknown> = {};
  node.entries.forEach(({ value }, key) => {
    object[key] = plain(value);
  });
  return object;
}

export function errorsIn(root: Node, schema: SchemaName): ErrorObject[] {
  const load = createRequire(import.meta.url);
  const validators = load(join(PACKAGE_ROOT, "dist/validators.cjs")) as Record<SchemaName, ValidateFunction>;
  return validators[schema](plain(root)) ? [] : (validators[schema].errors ?? []);
}

function follow(root: Node, path: readonly string[]): Place {
  let place: Place = { node: root, heading: root };
  for (const step of path) {
    const entry = entriesOf(place.node).get(step);
    const node = entry?.value ?? (place.node.kind === "list" ? place.node.items[Number(step)] : undefined);
    if (node) place = { node, heading: entry?.key ?? node };
  }
  return place;
}

function describeFound(node: Node): string {
  if (node.kind !== "scalar") return node.kind === "list" ? "a list" : "keys with values";
  if (node.text === "") return "nothing";
  return `"${node.text.length > TEXT_SHOWN ? `${node.text.slice(0, TEXT_SHOWN)}…` : node.text}"`;
}

function unknownKey(name: string, known: readonly string[], { node, heading }: Place): Diagnostic {
  const entry = entriesOf(node).get(name);
  // Inside { … } a comma ends a text, and what follows it becomes a key with no value.
  const afterComma = entry?.value.start === entry?.key.start;
  const remedy = afterComma
    ? "If it belongs to the text before the comma, put that whole text in quotes. Numbers take a decimal point."
    : suggest(name, known);
  return errorAt(entry?.key ?? heading, `unknown key "${name}"`, remedy);
}

function explain({ keyword, params, parentSchema, data }: ErrorObject, place: Place): Diagnostic | undefined {
  const { node, heading } = place;
  const known = Object.keys(parentSchema?.properties ?? {});
  const expected = `expected ${parentSchema?.title ?? "another value"}`;
  if (keyword === "if" || keyword === "propertyNames") return undefined;
  if (keyword === "additionalProperties") return unknownKey(params.additionalProperty, known, place);
  if (keyword === "required") {
    const misspelt = [...entriesOf(node).keys()].some(
      (key) => !known.includes(key) && closest(key, known) === params.missingProperty,
    );
    const description: string | undefined = parentSchema?.properties?.[params.missingProperty]?.description;
    return misspelt
      ? undefined
      : errorAt(heading, `"${params.missingProperty}" is absent`, `Add it.${description ? ` ${description}` : ""}`);
  }
  const faultyKey = typeof data === "string" ? entriesOf(node).get(data)?.key : undefined;
  if (faultyKey) return errorAt(faultyKey, `${expected}, found "${data}"`);
  const choices = keyword === "enum" ? new Set<string>(params.allowedValues.map(String)) : undefined;
  const remedy = choices && suggest(node.kind === "scalar" ? node.text : "", choices);
  return errorAt(
    node.kind === "scalar" && node.text !== "" ? node : heading,
    `${expected}, found ${describeFound(node)}`,
    remedy,
  );
}

/** Every way in which the tree departs from one of the schemas in `schema/`. */
export function validate(root: MapNode, schema: SchemaName): SchemaProblem[] {
  const format = textAt(root, "format");
  if (Number(format) > FORMAT) {
    const message = `the file has format ${format}, and this release reads format ${FORMAT}`;
    return [
      { path: [], diagnostic: errorAt(follow(root, ["format"]).node, message, "Install a later release of metodika.") },
    ];
  }
  if (hasShape(root, SHAPES[schema])) return [];
  return errorsIn(root, schema).flatMap((each) => {
    const path = each.instancePath
      .split("/")
      .slice(1)
      .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
    const diagnostic = explain(each, follow(root, path));
    return diagnostic ? [{ path, diagnostic }] : [];
  });
}

/** As `validate`, for some of a file's keys, so that none counts as absent. */
export function validateMembers(root: MapNode, schema: SchemaName): SchemaProblem[] {
  if (hasShape(root, { ...SHAPES[schema], required: undefined })) return [];
  return validate(root, schema).filter(({ path }) => path.length > 0);
}

/** For a file that is of no use unless it is whole. */
export function parseValid(file: SourceFile, schema: SchemaName): MapNode {
  const tree = parseYaml(file);
  const problems = validate(tree, schema);
  if (problems.length > 0) throw new Refusal(problems.map(({ diagnostic }) => diagnostic));
  return tree;
}
