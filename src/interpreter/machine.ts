import { Calendar } from "../values/calendar.ts";
import type { Day } from "../values/dates.ts";
import { refusal } from "../values/diagnostics.ts";
import { LIMITS } from "../values/limits.ts";
import type { Table } from "../values/table.ts";
import type { Value } from "../values/value.ts";
import { ALLOWANCES, COST } from "./allowances.ts";
import type { Notes } from "./notes.ts";
import type { Memo } from "./rules/memo.ts";
import type { Tracer } from "./trace.ts";

/** What one valuation day is computed from. */
export interface Inputs {
  readonly date: Day;
  readonly tables: ReadonlyMap<string, Table>;
  readonly calendar: Calendar;
  /** Values that replace those of the file. */
  readonly parameters: ReadonlyMap<string, Value>;
}

/** The step that gave a rule's value. */
export interface Basis {
  readonly clause: string | undefined;
  readonly tag: string | undefined;
}

export const NO_BASIS: Basis = { clause: undefined, tag: undefined };

export interface MachineOptions {
  readonly tracer?: Tracer;
  /** Receives the path of each step that gives a result, and of each filter with `:kept` or `:dropped`. */
  readonly reached?: Set<string>;
  /** No indexes and no shortcuts: the reference that the fast path is tested against. */
  readonly plain?: boolean;
  /** Called now and then during long work, which it may stop with a `Refusal`. */
  readonly watch?: () => void;
}

const WATCH_EVERY = 20_000;

/** The state that one program's closures share. Each run has its own, so runs never disturb each other. */
export class Machine {
  date: Day = 0;
  calendar: Calendar = new Calendar("", [], new Map());
  /** The notes gathered so far by the rule or row being computed. */
  notes: Notes | undefined = undefined;
  /** Of the rule that returned last. */
  basis: Basis = NO_BASIS;
  depth = 0;
  /** While a search is under way: by rule, what has been computed for its unknown. */
  searchMemos: Map<object, Memo> | undefined = undefined;
  /** Steps since the day began. */
  private work = 0;
  private rowAllowance: number = LIMITS.workPerRow;
  private dayAllowance: number = ALLOWANCES.workPerDay;
  /** The values of `work` at which the row's allowance ends, and at which anything must next be checked. */
  private rowEnd: number = LIMITS.workPerRow;
  private nextCheck = 0;
  private nextWatch = WATCH_EVERY;
  private readonly resets: ((inputs: Inputs) => void)[] = [];

  constructor(readonly options: MachineOptions) {}

  onEachDay(reset: (inputs: Inputs) => void): void {
    this.resets.push(reset);
  }

  startDay(inputs: Inputs): void {
    this.date = inputs.date;
    this.calendar = inputs.calendar;
    const inputRows = [...inputs.tables.values()].reduce((count, table) => count + table.count, 0);
    this.rowAllowance = LIMITS.workPerRow + LIMITS.workPerInputRow * inputRows;
    this.dayAllowance = ALLOWANCES.workPerDay + ALLOWANCES.workPerDayAndInputRow * inputRows;
    this.nextWatch -= this.work;
    this.work = this.nextCheck = 0;
    for (const reset of this.resets) reset(inputs);
    this.startRow();
  }

  startRow(): void {
    this.notes = undefined;
    this.depth = 0;
    this.rowEnd = this.work + COST.resultRow + this.rowAllowance;
    this.spend(COST.resultRow);
  }

  note(notes: Notes): void {
    this.notes = this.notes === undefined ? notes : this.notes.with(notes, this);
  }

  /** Past the allowance the whole run stops: failing row after row would take as long as hanging. */
  spend(work: number): void {
    this.work += work;
    if (this.work > this.nextCheck) this.check();
  }

  private check(): void {
    if (this.work > this.rowEnd) {
      throw refusal(`one result row takes more than ${this.rowAllowance} steps to compute`, {
        remedy: "Look for lists within lists, or a rule that calls itself more than once.",
      });
    }
    if (this.work > this.dayAllowance) {
      throw refusal(`one day's results take more than ${this.dayAllowance} steps to compute`, {
        remedy: "Look for an output with too many rows, or for a long list that every row goes through.",
      });
    }
    if (this.work > this.nextWatch) {
      this.nextWatch = this.work + WATCH_EVERY;
      this.options.watch?.();
    }
    this.nextCheck = Math.min(this.rowEnd, this.dayAllowance, this.nextWatch);
  }
}
