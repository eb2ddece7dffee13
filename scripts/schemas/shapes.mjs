// Turns JSON Schemas into the shapes that src/methodology/yaml/shape.ts holds a tree against.

const KINDS = { string: "scalar", array: "list", object: "map" };
const REMARKS = ["$schema", "title", "description", "definitions"];

/** `schemas` are by file name. Gives a module that exports a shape for each, named as its file is. */
export function shapesModule(schemas) {
  const names = new Map();

  function referred(reference, file) {
    const [otherFile, pointer] = reference.split("#/");
    const home = otherFile || file;
    const schema = pointer.split("/").reduce((outer, key) => outer[key], schemas[home]);
    return nameOf(schema, home);
  }

  function fieldsOf(schema, file) {
    const { type, enum: choices, pattern, items, required, properties, additionalProperties, ...more } = schema;
    const { propertyNames, anyOf, if: condition, then, else: otherwise, ...rest } = more;
    const unknown = Object.keys(rest).find((keyword) => !REMARKS.includes(keyword));
    if (unknown) throw new Error(`${file} uses "${unknown}", which a shape cannot express`);
    const inner = (each) => (each === undefined ? "undefined" : nameOf(each, file));
    const members = Object.entries(properties ?? {}).map(([key, each]) => `["${key}", ${inner(each)}]`);
    // Every scalar of a tree is text, so the other types and choices are there for editors alone.
    const types = [type ?? (choices ? "string" : Object.keys(KINDS))].flat();
    return {
      ...Object.fromEntries(Object.entries(KINDS).map(([name, kind]) => [kind, types.includes(name)])),
      choices: JSON.stringify(choices?.filter((choice) => typeof choice === "string")),
      pattern: pattern && new RegExp(pattern, "u"),
      items: inner(items),
      required: JSON.stringify(required),
      members: properties && `new Map([${members}])`,
      others: inner(additionalProperties === false ? { type: [] } : additionalProperties),
      keys: inner(propertyNames),
      anyOf: anyOf && `[${anyOf.map(inner)}]`,
      branch: condition && `[${[condition, then ?? {}, otherwise ?? {}].map(inner)}]`,
    };
  }

  function nameOf(schema, file) {
    const { $ref, ...beside } = schema;
    if ($ref && Object.keys(beside).every((keyword) => REMARKS.includes(keyword))) return referred($ref, file);
    const code = `{ ${Object.entries(fieldsOf(schema, file)).map(([field, value]) => `${field}: ${value}`)} }`;
    if (!names.has(code)) names.set(code, `shape${names.size}`);
    return names.get(code);
  }

  const exported = Object.entries(schemas).map(([file, schema]) => `${file.split(".")[0]}: ${nameOf(schema, file)}`);
  const constants = [...names].map(([code, name]) => `const ${name} = ${code};\n`);
  return `${constants.join("")}export const SHAPES = { ${exported} };\n`;
}
