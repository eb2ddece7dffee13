import type { Decimal } from "../../values/decimal.ts";
import type { ColumnDefinition } from "../../values/table.ts";
import { MomentReader } from "../cells/moments.ts";
import { NumberReader } from "../cells/numbers.ts";
import { type CellReader, type Doubt, Fault } from "../cells/reader.ts";
import { WordReader } from "../cells/words.ts";
import { Characters } from "../formats/characters.ts";
import { type LineTaker, type RowVisitor, textOf, Unreadable } from "../formats/sheet.ts";
import type { Binding, Part } from "../part.ts";
import { type Problems, quoted } from "../problems.ts";
import { NumberColumn, type StoredColumn } from "./columns.ts";
import { applyDefaults } from "./defaults.ts";
import type { Store } from "./store.ts";

interface BoundColumn extends Binding {
  readonly reader: CellReader;
}

function readerFor(definition: ColumnDefinition, cells: StoredColumn): CellReader {
  if (cells instanceof NumberColumn) return new NumberReader(cells, definition.unit);
  const { type } = definition;
  return type === "date" || type === "datetime"
    ? new MomentReader(cells, type === "datetime")
    : new WordReader(cells, definition);
}

function breachOf({ whole, minimum, above }: ColumnDefinition, cells: NumberColumn, row: number): string | undefined {
  if (whole && !cells.isWhole(row)) return "a whole number";
  if (minimum !== undefined && (cells.at(row) as Decimal).lessThan(minimum)) return `at least ${minimum}`;
  return above !== undefined && !(cells.at(row) as Decimal).greaterThan(above) ? `above ${above}` : undefined;
}

/** Reads one part into its table's store. */
class Filling {
  private readonly start: number;
  private readonly bound: readonly BoundColumn[];
  /** The cells already reported, as `row column`, so that none is also called empty. */
  private readonly faulty = new Set<string>();

  constructor(
    private readonly store: Store,
    private readonly part: Part,
    private readonly problems: Problems,
  ) {
    this.start = store.size;
    this.bound = part.bindings.flatMap(({ column, position, header }) => {
      const target = store.column(column);
      return target ? { column, position, header, reader: readerFor(target.definition, target.cells) } : [];
    });
  }

  private report({ column, header }: Binding, row: number, text: string, { cause, remedy }: Fault): void {
    this.faulty.add(`${row} ${column}`);
    this.problems.error(`${quoted(text)} ${cause}`, { ...this.store.origin(row), column: header, remedy });
  }

  readRows(): void {
    const { store, bound } = this;
    const single = new Characters();
    store.begin(this.part);
    if (this.part.likelyRows) store.expect(this.part.likelyRows);
    const visit: RowVisitor = (cells, line) => {
      const row = store.append(line);
      for (const column of bound) {
        const cell = cells[column.position];
        if (cell === "" || cell === undefined) continue;
        const text = textOf(cell);
        const fault =
          cell instanceof Unreadable
            ? new Fault(`is ${cell.what}`, cell.remedy)
            : column.reader.read(single.load(text), 0, text.length, row, text !== cell);
        if (fault) this.report(column, row, text, fault);
      }
    };
    const take: LineTaker = (characters, starts, _cells, line) => {
      const row = store.append(line);
      for (let at = 0; at < bound.length; at++) {
        const column = bound[at] as BoundColumn;
        const start = starts[column.position] as number;
        const end = (starts[column.position + 1] as number) - 1;
        const fault = end > start ? column.reader.read(characters, start, end, row, false) : undefined;
        if (fault) this.report(column, row, characters.text.slice(start, end), fault);
      }
      return true;
    };
    this.part.scan(visit, take);
  }

  /** Gives whether the part has decimal commas. */
  settleDoubts(): boolean {
    const readers = this.bound.map(({ reader }) => reader);
    const numbers = readers.filter((reader) => reader instanceof NumberReader);
    const moments = readers.filter((reader) => reader instanceof MomentReader);
    for (const column of this.bound) {
      const { reader, header } = column;
      let doubt: Doubt | undefined;
      if (reader instanceof NumberReader) {
        doubt = reader.settle(numbers, this.part.spelling);
        const row = reader.presumedDecimal(numbers, this.part.spelling);
        if (row !== undefined) {
          this.problems.warn("a point before three digits is read as a decimal point, not as a mark of thousands", {
            ...this.store.origin(row),
            column: header,
            remedy: "Add --decimal point to confirm that, or --decimal comma if the points set off thousands.",
          });
        }
      }
      if (reader instanceof MomentReader) {
        doubt = reader.settle(moments, this.part.spelling);
        if (reader.rowWithoutTime !== undefined) {
          const place = { ...this.store.origin(reader.rowWithoutTime), column: header };
          this.problems.warn("a date with no time is read as 00:00:00", {
            ...place,
            remedy: "Add the time, if it is known.",
          });
        }
      }
      if (doubt) this.report(column, doubt.row, doubt.text, doubt.fault);
    }
    return numbers.some((reader) => reader.hasDecimalCommas);
  }

  checkColumn(definition: ColumnDefinition, cells: StoredColumn): void {
    const { name, required, whole, minimum, above } = definition;
    const bounded = cells instanceof NumberColumn && (whole || minimum !== undefined || above !== undefined);
    if (!required && !bounded) return;
    const column = this.bound.find((each) => each.column === name)?.header ?? name;
    for (let row = this.start; row < this.store.size; row++) {
      const empty = cells.isEmpty(row);
      const breach = bounded && !empty ? breachOf(definition, cells, row) : undefined;
      if (!(empty ? required : breach) || this.faulty.has(`${row} ${name}`)) continue;
      const place = { ...this.store.origin(row), column };
      if (breach)
        this.problems.error(`"${cells.at(row)}" is not ${breach}`, { ...place, remedy: "Correct the figure." });
      else {
        const message = `the cell is empty, and every row of ${this.part.table} must have ${name}`;
        this.problems.error(message, { ...place, remedy: "Fill it in, or remove the row." });
      }
    }
  }
}

/** Appends the part's rows, every cell checked and defaults applied. */
export function fillStore(store: Store, part: Part, problems: Problems): { rows: number; decimalCommas: boolean } {
  const start = store.size;
  const filling = new Filling(store, part, problems);
  filling.readRows();
  const decimalCommas = filling.settleDoubts();
  applyDefaults(store, start);
  for (const [position, definition] of store.definition.columns.entries()) {
    filling.checkColumn(definition, store.columns[position] as StoredColumn);
  }
  return { rows: store.size - start, decimalCommas };
}
