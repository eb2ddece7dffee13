import { formatDay } from "../../values/dates.ts";
import { attempt, Failure, Missing } from "../../values/outcome.ts";
import { isScalar, NOTHING, type Type } from "../../values/types.ts";
import type { Value } from "../../values/value.ts";
import type { Language } from "../../values/wording.ts";
import type { OutputDefinition } from "../definition.ts";
import { compileFormula } from "../formulas/compile.ts";
import { expectAlike, expectScalar } from "../formulas/expectations.ts";
import type { Machine } from "../machine.ts";
import type { Note, Notes } from "../notes.ts";
import type { Evaluate, Frame, Scope } from "../scope.ts";
import type { Formula } from "../syntax/expression.ts";
import {
  ATTENTION_COLUMN,
  type Cell,
  DATE_COLUMN,
  describeFailure,
  REMARK_COLUMNS,
  type ResultColumn,
  STATE_COLUMNS,
  type Status,
  statusOf,
  writeCell,
  writeNotes,
} from "./rows.ts";

export interface WritingOptions {
  readonly version: number;
  readonly language: Language;
  /** Adds the `attention` column. */
  readonly attention?: boolean;
}

export interface CompiledCell {
  readonly name: string;
  readonly position: number;
  readonly kind: Type["kind"];
  readonly places: number | undefined;
  readonly evaluate: Evaluate;
}

export interface CompiledCells {
  readonly keys: readonly CompiledCell[];
  /** The result cell comes first, so that its failure is the one reported. */
  readonly figures: readonly CompiledCell[];
}

/** Where each cell of an output's rows stands, and how a row is filled. */
export class Layout {
  readonly names: readonly string[];
  readonly keyPositions: readonly number[];
  readonly statusPosition: number;
  readonly reasonPosition: number;
  /** Every note on any row written since the day began. */
  readonly notes = new Set<Note>();
  private readonly types = new Map<string, Type>();
  private blank: readonly Cell[] = [];
  private written = new WeakMap<Notes, [Cell, Cell]>();

  constructor(
    private readonly output: OutputDefinition,
    private readonly machine: Machine,
    readonly options: WritingOptions,
  ) {
    this.names = this.columns.map(({ name }) => name);
    this.keyPositions = output.key.map((name) => this.names.indexOf(name));
    this.statusPosition = this.names.indexOf("status");
    this.reasonPosition = this.names.indexOf("reason");
    machine.onEachDay(({ date }) => {
      const fixed = new Map([
        ["date", formatDay(date)],
        ["version", String(options.version)],
      ]);
      this.blank = this.names.map((name) => fixed.get(name) ?? null);
      this.notes.clear();
      this.written = new WeakMap();
    });
  }

  /** The types are known once every kind of row is compiled. */
  get columns(): ResultColumn[] {
    const own = this.output.columns.map(({ id, title = { en: id, ru: id }, places }): ResultColumn => {
      const { kind } = this.typeOf(id);
      const type = kind === "list" || kind === "record" || kind === "row" || kind === "nothing" ? "text" : kind;
      return { name: id, title, type, places, isKey: this.output.key.includes(id), isStandard: false };
    });
    const keys = this.output.key.flatMap((name) => own.filter((column) => column.name === name));
    const attention = this.options.attention ? [ATTENTION_COLUMN] : [];
    return [
      DATE_COLUMN,
      ...keys,
      ...STATE_COLUMNS,
      ...own.filter(({ isKey }) => !isKey),
      ...REMARK_COLUMNS,
      ...attention,
    ];
  }

  typeOf(column: string): Type {
    return this.types.get(column) ?? NOTHING;
  }

  declare(column: string, type: Type): void {
    this.types.set(column, type);
  }

  compileCells(formulas: ReadonlyMap<string, Formula>, scope: Scope): CompiledCells {
    const { columns, key, result } = this.output;
    const cells = columns.flatMap(({ id: name, places }): CompiledCell[] => {
      const formula = formulas.get(name);
      if (!formula) return [];
      const expected = places === undefined ? undefined : ({ kind: "number" } as const);
      const { type, evaluate } = compileFormula(formula, scope, { kind: "cell", name }, expected);
      const site = { scope, formula };
      expectScalar(type, formula.expression, site);
      if (isScalar(type)) this.declare(name, expectAlike(this.typeOf(name), type, formula.expression, site));
      return [{ name, position: this.names.indexOf(name), kind: type.kind, places, evaluate }];
    });
    return {
      keys: cells.filter(({ name }) => key.includes(name)),
      figures: [
        ...cells.filter(({ name }) => name === result),
        ...cells.filter(({ name }) => name !== result && !key.includes(name)),
      ],
    };
  }

  newRow(): Cell[] {
    return this.blank.slice();
  }

  /** Leaves the row with its key, the status and the reason. */
  fail(row: Cell[], status: Status, reason: string): Cell[] {
    const failed = this.newRow();
    for (const position of this.keyPositions) failed[position] = row[position] ?? null;
    failed[this.statusPosition] = status;
    failed[this.reasonPosition] = reason;
    return failed;
  }

  write(row: Cell[], cells: readonly CompiledCell[], frame: Frame): Value | undefined {
    let first: Value | undefined;
    for (let at = 0; at < cells.length; at++) {
      const { position, kind, places, evaluate } = cells[at] as CompiledCell;
      const value = evaluate(frame);
      first ??= value;
      row[position] = writeCell(value, kind, places);
    }
    return first;
  }

  fill(start: Cell[], { keys, figures }: CompiledCells, frame: Frame): Cell[] {
    const { machine } = this;
    const { language } = this.options;
    let row = start;
    machine.startRow();
    const result = attempt(() => {
      this.write(row, keys, frame);
      return this.write(row, figures, frame) as Value;
    });
    if (result instanceof Failure) row = this.fail(row, "error", describeFailure(result, language));
    else {
      row[this.statusPosition] = statusOf(result);
      if (result instanceof Missing) row[this.reasonPosition] = result.reason()[language];
    }
    if (machine.notes !== undefined) this.remark(row, machine.notes);
    return row;
  }

  private remark(row: Cell[], notes: Notes): void {
    let cells = this.written.get(notes);
    if (!cells) {
      cells = writeNotes(notes, this.options.language);
      this.written.set(notes, cells);
      for (const note of notes.items) this.notes.add(note);
    }
    row[this.reasonPosition + 1] = cells[0];
    row[this.reasonPosition + 2] = cells[1];
  }
}
