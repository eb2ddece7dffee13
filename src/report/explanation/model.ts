// An explanation is plain data in one language: the text form, the JSON form and the workbench all show the same thing.

export interface Outcome {
  readonly state: "value" | "missing" | "not_valued" | "error" | "does_not_apply";
  /** The value, or the reason for having none. */
  readonly text: string;
}

export interface WorkedFormula {
  readonly written: string;
  /** With each name replaced by what it stood for. */
  readonly figures: string;
  readonly outcome: Outcome;
  /** Positions in `Explanation.rules` of the rules that it consulted. */
  readonly uses: readonly number[];
}

export interface Named {
  readonly id: string;
  readonly title: string;
  readonly clause?: string;
}

export interface ExplainedField extends WorkedFormula {
  /** A column or a record's field; undefined for a plain value. */
  readonly name?: string;
}

export interface ExplainedStep extends Named {
  readonly outcome: Outcome;
  readonly when?: WorkedFormula;
  readonly formulas: readonly ExplainedField[];
}

export interface ExplainedFilter extends Named {
  readonly written: string;
  readonly before?: number;
  /** Undefined if the filter failed. */
  readonly after?: number;
  readonly uses: readonly number[];
}

export interface SourceRows {
  readonly table: string;
  readonly file: string;
  readonly sheet?: string;
  readonly lines: readonly number[];
}

export interface ExplainedSelection {
  readonly from: string;
  readonly before?: number;
  readonly filters: readonly ExplainedFilter[];
  readonly kept?: number;
  readonly rows: readonly SourceRows[];
}

/** A curve fitted to points, as the fitting builtins give it. */
export interface FittedPoint {
  readonly x: string;
  readonly y: string;
  readonly fitted: string;
  readonly kept: boolean;
}

/** One rule for one set of arguments. */
export interface ExplainedRule extends Named {
  readonly tag?: string;
  readonly reading?: string;
  readonly assumed?: string;
  readonly arguments: Readonly<Record<string, string>>;
  readonly outcome: Outcome;
  readonly checks: readonly (Named & WorkedFormula)[];
  readonly selection?: ExplainedSelection;
  /** Those tried, in order; the last decided, unless it too gave nothing. */
  readonly steps: readonly ExplainedStep[];
  readonly formulas: readonly ExplainedField[];
  /** Rules consulted outside its formulas: for a selection's list, order and results, and for warnings. */
  readonly uses: readonly number[];
  readonly points?: readonly FittedPoint[];
}

export interface ExplainedRow {
  readonly output: string;
  /** Its key cells, without the date. */
  readonly key: readonly string[];
  readonly row: Readonly<Record<string, string | null>>;
  /** The formulas of its figures, the result's first. */
  readonly cells: readonly ExplainedField[];
  /** Every input row whose cells went into it. */
  readonly sources: readonly SourceRows[];
}

export interface Explanation {
  readonly format: 1;
  readonly methodology: string;
  readonly version: number;
  readonly date: string;
  /** The rows that match, the one most likely meant first. */
  readonly rows: readonly ExplainedRow[];
  readonly rules: readonly ExplainedRule[];
}
