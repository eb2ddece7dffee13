import { type ColumnDefinition, Row, type RowOrigin, type Table, type TableDefinition } from "../../values/table.ts";
import { columnFor, StoredColumn } from "./columns.ts";

/** Where a run of rows came from. */
interface Source {
  readonly file: string;
  readonly sheet?: string;
  readonly rank: number;
}

const LINES_PER_SOURCE = 2 ** 32;

/** A table held by columns. Rows are appended unordered, and join `rows` once they are sorted. */
export class Store implements Table {
  readonly columns: readonly StoredColumn[];
  rows: Row[] = [];
  size = 0;
  private readonly key: readonly StoredColumn[];
  private readonly sources: Source[] = [];
  /** Each row's source and line, as one number. */
  private readonly origins = new StoredColumn(Float64Array);

  constructor(readonly definition: TableDefinition) {
    this.columns = definition.columns.map(({ type }) => columnFor(type));
    this.key = definition.key.flatMap((name) => this.column(name)?.cells ?? []);
  }

  get count(): number {
    return this.rows.length;
  }

  column(name: string): { readonly definition: ColumnDefinition; readonly cells: StoredColumn } | undefined {
    const position = this.definition.columns.findIndex((column) => column.name === name);
    const [definition, cells] = [this.definition.columns[position], this.columns[position]];
    return definition && cells && { definition, cells };
  }

  /** The rows appended from now on come from this source. */
  begin({ file, sheet, rank }: Source): void {
    this.sources.push({ file, sheet, rank });
  }

  /** A twentieth more room is made, since a guess may fall short. */
  expect(rows: number): void {
    for (const column of [...this.columns, this.origins]) column.likelyRows = this.size + Math.ceil(rows * 1.05);
  }

  /** Gives the new row's index. Line 0 is none. */
  append(line: number): number {
    this.origins.set(this.size, (this.sources.length - 1) * LINES_PER_SOURCE + line);
    return this.size++;
  }

  sourceOf(row: number): Source {
    return this.sources[Math.floor(this.origins.code(row) / LINES_PER_SOURCE)] as Source;
  }

  origin(row: number): RowOrigin {
    const { file, sheet } = this.sourceOf(row);
    const line = this.origins.code(row) % LINES_PER_SOURCE;
    return { file, ...(sheet === undefined ? {} : { sheet }), ...(line === 0 ? {} : { line }) };
  }

  compareKeys(a: number, b: number): number {
    for (let at = 0; at < this.key.length; at++) {
      const order = (this.key[at] as StoredColumn).compare(a, b);
      if (order !== 0) return order;
    }
    return 0;
  }

  /** Of the rows from `start` on, keeps only `kept`, in that order. */
  rearrange(start: number, kept: Int32Array): void {
    if (kept.length === this.size - start && kept.every((row, at) => row === start + at)) return;
    const scratch = new Float64Array(kept.length);
    for (const column of [...this.columns, this.origins]) column.rearrange(start, this.size, kept, scratch);
    this.size = start + kept.length;
  }

  /** Takes the rows from `start` on, which are sorted, into `rows`. Each replaces an earlier row with its key. */
  publish(start: number): void {
    if (start === this.size) return;
    const earlier = this.rows;
    const last = earlier.at(-1);
    if (!last || this.compareKeys(last.index, start) < 0) {
      for (let index = start; index < this.size; index++) earlier.push(new Row(this, index));
      return;
    }
    const merged: Row[] = [];
    let next = 0;
    for (let index = start; index < this.size; index++) {
      for (let row = earlier[next]; row; row = earlier[++next]) {
        const order = this.compareKeys(row.index, index);
        if (order > 0) break;
        if (order < 0) merged.push(row);
      }
      merged.push(new Row(this, index));
    }
    this.rows = merged.concat(earlier.slice(next));
  }

  copy(): Store {
    const copy = new Store(this.definition);
    for (const source of this.sources) copy.begin(source);
    copy.origins.copyFrom(this.origins);
    for (const [position, column] of this.columns.entries()) copy.columns[position]?.copyFrom(column);
    copy.size = this.size;
    copy.rows = this.rows.map(({ index }) => new Row(copy, index));
    return copy;
  }
}
