import { dayOfMoment } from "../../values/dates.ts";
import type { ColumnDefinition } from "../../values/table.ts";
import { formatScalar, parseScalar, type Scalar } from "../../values/value.ts";
import type { Store } from "./store.ts";

type Default = (row: number) => Scalar | undefined;

function defaultsOf(store: Store, { type, defaultBy, defaultFrom, default: fixed }: ColumnDefinition): Default[] {
  const defaults: Default[] = [];
  const by = defaultBy && store.column(defaultBy.column);
  if (by) {
    defaults.push((row) => {
      const choice = by.cells.at(row);
      const text = choice === undefined ? undefined : defaultBy.values.get(formatScalar(choice, by.definition.type));
      return text === undefined ? undefined : parseScalar(text, type);
    });
  }
  const from = defaultFrom === undefined ? undefined : store.column(defaultFrom);
  if (from) {
    const takesDay = type === "date" && from.definition.type === "datetime";
    defaults.push((row) => {
      const value = from.cells.at(row);
      return takesDay && value !== undefined ? dayOfMoment(value as number) : value;
    });
  }
  const last = fixed === undefined ? (type === "boolean" ? false : undefined) : parseScalar(fixed, type);
  if (last !== undefined) defaults.push(() => last);
  return defaults;
}

/** Fills the empty cells of the rows from `start` on. A column is filled before those that depend on it. */
export function applyDefaults(store: Store, start: number): void {
  const done = new Set<string>();
  const fill = (name: string | undefined): void => {
    const column = name === undefined || done.has(name) ? undefined : store.column(name);
    if (!column) return;
    const { definition, cells } = column;
    done.add(definition.name);
    fill(definition.defaultBy?.column);
    fill(definition.defaultFrom);
    for (const valueAt of defaultsOf(store, definition)) {
      let last: Scalar | undefined;
      let code = Number.NaN;
      for (let row = start; row < store.size; row++) {
        const value = cells.isEmpty(row) ? valueAt(row) : undefined;
        if (value === undefined) continue;
        if (value === last && typeof value !== "object") cells.set(row, code);
        else {
          cells.put(row, value);
          last = value;
          code = cells.code(row);
        }
      }
    }
  };
  for (const { name } of store.definition.columns) fill(name);
}
