import { Decimal } from "../values/decimal.ts";
import { Missing } from "../values/outcome.ts";
import { Symbolic } from "../values/symbolic.ts";
import { Row } from "../values/table.ts";
import { NOTHING, type Type } from "../values/types.ts";
import { Fields, formatScalar, type Scalar, type Value } from "../values/value.ts";
import type { Language } from "../values/wording.ts";

const ITEMS_SHOWN = 6;
/** Below this, ten places would leave too few digits to recompute from, as with a cubic's coefficients. */
const SMALL_EXPONENT = -3;

function describeRow({ table, index }: Row): string {
  const { key, columns } = table.definition;
  return key
    .flatMap((name) => {
      const position = columns.findIndex((column) => column.name === name);
      const cell = table.columns[position]?.at(index);
      return cell === undefined ? [] : [formatScalar(cell, columns[position]?.type ?? "text")];
    })
    .join(" ");
}

/** A short form of any value for messages and explanations. A row is shown by its key. */
export function describeValue(value: Value, type: Type, language: Language): string {
  if (value instanceof Missing) return language === "ru" ? "нет данных" : "missing";
  if (value instanceof Symbolic) return "?";
  if (value instanceof Decimal && value.e < SMALL_EXPONENT) return value.toSignificantDigits(10).toFixed();
  if (value instanceof Row) return describeRow(value);
  if (value instanceof Fields) {
    const typeOf = (name: string): Type => (type.kind === "record" && type.fields.get(name)) || NOTHING;
    const fields = value.names.flatMap((name) => {
      const field = value.get(name);
      return field === undefined || field instanceof Missing
        ? []
        : [`${name}: ${describeValue(field, typeOf(name), language)}`];
    });
    return `{${fields.join(", ")}}`;
  }
  if (!Array.isArray(value)) return formatScalar(value as Scalar, type.kind);
  const itemType = type.kind === "list" ? type.item : NOTHING;
  const items = value.slice(0, ITEMS_SHOWN).map((item: Value) => describeValue(item, itemType, language));
  const rest = value.length - ITEMS_SHOWN;
  return `[${[...items, ...(rest > 0 ? [language === "ru" ? `… ещё ${rest}` : `… ${rest} more`] : [])].join(", ")}]`;
}
