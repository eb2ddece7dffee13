import { type Decimal, decimalOf } from "../values/decimal.ts";
import { LIMITS } from "../values/limits.ts";
import { Missing, NotValued } from "../values/outcome.ts";
import { Row } from "../values/table.ts";
import { BOOLEAN, listOf, NUMBER, type Type } from "../values/types.ts";
import { compareScalars, type Scalar, type ScalarKey, scalarKey, type Value } from "../values/value.ts";
import type { Wording } from "../values/wording.ts";
import { type Builtin, builtin, itemType, takes } from "./builtin.ts";
import { checkListLength, emptyList, wholeNumber } from "./guards.ts";

const SCALARS: readonly Type["kind"][] = ["number", "text", "boolean", "date", "datetime", "time"];
const COMPARABLE: readonly Type["kind"][] = [...SCALARS, "row"];
const LARGEST_BOUND = 1e15;

/** Its items are passed on unread, so they may depend on the unknown of a search. */
const ANY_LIST = takes.list({ ...takes.any("list"), symbolic: true });
const COMPARABLE_LIST = takes.list(takes.any<Scalar | Row>("list", COMPARABLE));

const sameItems = ([list]: readonly Type[]): Type => listOf(itemType(list));

/** The rows of one list are of one table. */
function keyOf(item: Scalar | Row): ScalarKey {
  return item instanceof Row ? item.index : scalarKey(item);
}

function distinct(items: readonly (Scalar | Row)[]): Value[] {
  const seen = new Set<ScalarKey>();
  return items.filter((item) => seen.size < seen.add(keyOf(item)).size);
}

function position(value: Scalar | Row, items: readonly (Scalar | Row)[]): Value {
  const key = keyOf(value);
  const index = items.findIndex((item) => keyOf(item) === key);
  if (index >= 0) return decimalOf(index + 1);
  const shown = typeof value === "string" ? `"${value}"` : undefined;
  return new Missing(() => ({
    en: `${shown ?? "the value"} is not in the list`,
    ru: `${shown ?? "значения"} нет в списке`,
  }));
}

function flatten(lists: readonly (readonly Value[])[]): Value[] {
  checkListLength(
    "flatten",
    lists.reduce((length, list) => length + list.length, 0),
  );
  const items: Value[] = [];
  for (const list of lists) for (const item of list) items.push(item);
  return items;
}

function range(from: Decimal, to: Decimal): Decimal[] {
  const first = wholeNumber(from, "range: from", -LARGEST_BOUND, LARGEST_BOUND);
  const length = wholeNumber(to, "range: to", -LARGEST_BOUND, LARGEST_BOUND) - first + 1;
  checkListLength("range", length, LIMITS.rangeLength);
  return Array.from({ length }, (_, index) => decimalOf(first + index));
}

function end(name: string, index: number, help: Wording): Builtin {
  return builtin({
    name,
    group: "lists",
    help,
    parameters: [ANY_LIST],
    result: ([list]) => itemType(list),
    evaluate: ([list]) => list.at(index) ?? emptyList(name),
  });
}

function quantifier(name: string, holds: (conditions: readonly boolean[]) => boolean, help: Wording): Builtin {
  const parameters = [takes.list(takes.boolean("conditions"))] as const;
  return builtin({ name, group: "lists", help, parameters, result: BOOLEAN, evaluate: ([list]) => holds(list) });
}

export const LISTS: readonly Builtin[] = [
  builtin({
    name: "present",
    group: "lists",
    form: "items",
    seesMissing: "items",
    help: {
      en: "The list without its missing items. An item that is not valued makes the whole result not valued.",
      ru: "Список без отсутствующих значений. Если элемент не подлежит оценке, не оценивается и весь результат.",
    },
    parameters: [ANY_LIST],
    result: sameItems,
    evaluate: ([list]) =>
      list.find((item) => item instanceof NotValued) ?? list.filter((item) => !(item instanceof Missing)),
  }),
  builtin({
    name: "count",
    group: "lists",
    help: { en: "The number of items.", ru: "Количество элементов." },
    parameters: [ANY_LIST],
    result: NUMBER,
    evaluate: ([list]) => decimalOf(list.length),
  }),
  end("first", 0, {
    en: "The first item; missing for an empty list.",
    ru: "Первый элемент; для пустого списка значения нет.",
  }),
  end("last", -1, {
    en: "The last item; missing for an empty list.",
    ru: "Последний элемент; для пустого списка значения нет.",
  }),
  quantifier("any", (conditions) => conditions.includes(true), {
    en: "Whether at least one condition holds; false for an empty list.",
    ru: "Выполнено ли хотя бы одно условие; для пустого списка — нет.",
  }),
  quantifier("all", (conditions) => !conditions.includes(false), {
    en: "Whether every condition holds; true for an empty list.",
    ru: "Выполнены ли все условия; для пустого списка — да.",
  }),
  builtin({
    name: "distinct",
    group: "lists",
    help: {
      en: "The list without repeats: each item stays where it first occurs.",
      ru: "Список без повторов: остаётся первое вхождение каждого элемента.",
    },
    parameters: [COMPARABLE_LIST],
    result: sameItems,
    evaluate: ([list]) => distinct(list),
  }),
  builtin({
    name: "sorted",
    group: "lists",
    help: {
      en: "The list in ascending order; text goes by character code.",
      ru: "Список по возрастанию; текст упорядочивается по кодам символов.",
    },
    parameters: [takes.list(takes.any<Scalar>("list", SCALARS))],
    result: sameItems,
    evaluate: ([list]) => list.toSorted(compareScalars),
  }),
  builtin({
    name: "flatten",
    group: "lists",
    help: {
      en: "The items of several lists as one list, in order.",
      ru: "Объединяет несколько списков в один, сохраняя порядок.",
    },
    parameters: [takes.list({ ...ANY_LIST, name: "lists" })],
    result: ([lists]) => listOf(itemType(itemType(lists))),
    evaluate: ([lists]) => flatten(lists),
  }),
  builtin({
    name: "position",
    group: "lists",
    help: {
      en: "Where the value first occurs in the list, counting from 1; missing if it does not.",
      ru: "Номер первого вхождения в список, начиная с 1; если вхождений нет, значения нет.",
    },
    parameters: [takes.any<Scalar | Row>("value", COMPARABLE), COMPARABLE_LIST],
    result: NUMBER,
    evaluate: ([value, list]) => position(value, list),
  }),
  builtin({
    name: "range",
    group: "lists",
    help: {
      en: "The whole numbers from one to the other, both included; empty if the second is the smaller.",
      ru: "Целые числа от первого до второго включительно; если второе меньше первого, список пуст.",
    },
    parameters: [takes.number("from"), takes.number("to")],
    result: listOf(NUMBER),
    evaluate: ([from, to]) => range(from, to),
  }),
];
