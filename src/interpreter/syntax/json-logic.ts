import jsonLogic from "json-logic-js";
import { type BinaryOperator, binary, type Expression, negation, type Range, SyntaxProblem } from "./expression.ts";
import { isWord, MOST_TOKENS, readLiteral } from "./tokens.ts";

/** JsonLogic as written: scalars are still text, with their quoting and their place. */
export type Logic = Range &
  (
    | { readonly kind: "scalar"; readonly text: string; readonly quoted: boolean }
    | { readonly kind: "list"; readonly items: readonly Logic[] }
    | { readonly kind: "map"; readonly entries: ReadonlyMap<string, { readonly value: Logic }> }
  );

interface Operation {
  readonly least: number;
  readonly most: number;
  lower(operands: readonly [Expression, ...Expression[]], range: Range): Expression;
}

function chained(operator: BinaryOperator, least: number, most = Number.POSITIVE_INFINITY): Operation {
  return { least, most, lower: (operands) => operands.reduce((left, right) => binary(operator, left, right)) };
}

function between(operator: BinaryOperator): Operation {
  return {
    least: 2,
    most: 3,
    lower: ([low, middle = low, high]) => {
      const first = binary(operator, low, middle);
      return high ? binary("and", first, binary(operator, middle, high)) : first;
    },
  };
}

function called(name: string, least: number, most: number): Operation {
  return { least, most, lower: (operands, range) => ({ kind: "call", name, arguments: operands, ...range }) };
}

function conditional([condition, whenTrue, ...rest]: readonly Expression[], range: Range): Expression {
  if (!condition) return { kind: "missing", ...range };
  return whenTrue ? { kind: "if", condition, whenTrue, whenFalse: conditional(rest, range), ...range } : condition;
}

const ANY = Number.POSITIVE_INFINITY;

const OPERATIONS: ReadonlyMap<string, Operation> = new Map(
  Object.entries({
    "==": chained("==", 2, 2),
    "===": chained("==", 2, 2),
    "!=": chained("!=", 2, 2),
    "!==": chained("!=", 2, 2),
    ">": chained(">", 2, 2),
    ">=": chained(">=", 2, 2),
    "<": between("<"),
    "<=": between("<="),
    in: chained("in", 2, 2),
    and: chained("and", 1),
    or: chained("or", 1),
    "+": chained("+", 1),
    "*": chained("*", 1),
    "/": chained("/", 2, 2),
    "-": {
      least: 1,
      most: 2,
      lower: ([left, right], range) =>
        right ? binary("-", left, right) : { kind: "unary", operator: "-", operand: left, ...range },
    },
    "%": called("mod", 2, 2),
    cat: called("text", 1, ANY),
    "!": { least: 1, most: 1, lower: ([operand], range) => negation(operand, range) },
    "!!": { least: 1, most: 1, lower: ([operand], range) => negation(negation(operand, range), range) },
    if: { least: 2, most: ANY, lower: conditional },
    "?:": { least: 3, most: 3, lower: conditional },
  } satisfies Record<string, Operation>),
);

const UNSCOPED = new Set(["filter", "map", "reduce", "some", "none", "merge", "missing_some", "substr", "log"]);

function lowerScalar(text: string, quoted: boolean, range: Range): Expression {
  if (quoted) return { kind: "literal", type: "text", value: text, ...range };
  if (text === "null") return { kind: "missing", ...range };
  if (/^-?[\d.]+e[-+]?\d+$/i.test(text)) throw new SyntaxProblem(range, `write ${text} without an exponent`);
  if (/^-\d+(\.\d+)?$/.test(text)) {
    return { kind: "unary", operator: "-", operand: lowerScalar(text.slice(1), false, range), ...range };
  }
  return { kind: "literal", ...readLiteral(text, range), ...range };
}

function lowerPath(path: Logic | undefined, fallback: Range): Expression {
  const range = { start: (path ?? fallback).start, end: (path ?? fallback).end };
  const [name, ...fields] = path?.kind === "scalar" ? path.text.split(".") : [];
  if (!name || ![name, ...fields].every(isWord) || fields.length > MOST_TOKENS) {
    throw new SyntaxProblem(range, "expected a name, such as deal.amount");
  }
  return fields.reduce<Expression>((of, field) => ({ kind: "field", of, name: field, ...range }), {
    kind: "name",
    name,
    ...range,
  });
}

function lowerOperation(name: string, operands: readonly Logic[], range: Range): Expression {
  if (name === "var" && operands.length <= 2) {
    const variable = lowerPath(operands[0], range);
    return operands[1] ? binary("otherwise", variable, lower(operands[1])) : variable;
  }
  if (name === "missing" && operands.length === 1) {
    return { kind: "unary", operator: "is missing", operand: lowerPath(operands[0], range), ...range };
  }
  const operation = OPERATIONS.get(name);
  if (!operation && isWord(name) && !UNSCOPED.has(name) && name !== "var" && name !== "missing") {
    return { kind: "call", name, arguments: operands.map(lower), ...range };
  }
  if (!operation) {
    throw new SyntaxProblem(range, `this use of JsonLogic's "${name}" is not supported`, "Write it as a formula.");
  }
  const [first, ...rest] = operands.map(lower);
  if (!first || operands.length < operation.least || operands.length > operation.most) {
    throw new SyntaxProblem(range, `JsonLogic's "${name}" cannot take ${operands.length} operands`);
  }
  return { ...operation.lower([first, ...rest], range), ...range };
}

function lower(logic: Logic): Expression {
  const range = { start: logic.start, end: logic.end };
  if (logic.kind === "scalar") return lowerScalar(logic.text, logic.quoted, range);
  if (logic.kind === "list") return { kind: "list", items: logic.items.map(lower), ...range };
  const rule = Object.fromEntries([...logic.entries].map(([key, { value }]) => [key, value]));
  if (!jsonLogic.is_logic(rule)) {
    throw new SyntaxProblem(range, `a JsonLogic rule has one operation, and this has ${logic.entries.size}`);
  }
  const operands: Logic = jsonLogic.get_values(rule);
  return lowerOperation(jsonLogic.get_operator(rule), operands.kind === "list" ? operands.items : [operands], range);
}

function sizeOf(logic: Logic): number {
  if (logic.kind === "scalar") return 1;
  const parts = logic.kind === "list" ? logic.items : [...logic.entries.values()].map(({ value }) => value);
  // "Between" uses its middle operand twice, so nesting it would double the formula at each level.
  const repeats = logic.kind === "map" && (logic.entries.has("<") || logic.entries.has("<=")) ? 2 : 1;
  return parts.reduce((size, part) => size + repeats * sizeOf(part), 1);
}

/** The library only recognises rules: it computes in floats and takes null for 0, so we lower to our own tree. */
export function lowerJsonLogic(logic: Logic): Expression {
  if (sizeOf(logic) > MOST_TOKENS) {
    throw new SyntaxProblem(logic, `a formula may have ${MOST_TOKENS} words and signs`, "Split it into rules.");
  }
  return lower(logic);
}
