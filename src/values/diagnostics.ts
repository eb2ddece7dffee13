export interface SourceFile {
  /** As it is shown to the user. */
  readonly name: string;
  readonly text: string;
}

/** A stretch of a file, by offsets into its text. */
export interface Span {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

export interface Diagnostic {
  readonly severity: "error" | "warning";
  /** The cause: what was found and what was expected. */
  readonly message: string;
  readonly remedy?: string;
  readonly file?: string;
  readonly sheet?: string;
  readonly line?: number;
  /** A position in the line, from 1, or the header of a table's column. */
  readonly column?: number | string;
  /** The line's text and how many characters to underline from `column`. */
  readonly excerpt?: { readonly text: string; readonly length: number };
  readonly clause?: string;
  /** The versions in which it arises, where that is not all of them. */
  readonly versions?: readonly number[];
}

/** Nothing can be computed: a wrong call, an invalid methodology, unreadable or contradictory data. */
export class Refusal extends Error {
  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(formatDiagnostic).join("\n\n"));
    this.name = "Refusal";
  }
}

export function refusal(message: string, details: Omit<Diagnostic, "severity" | "message"> = {}): Refusal {
  return new Refusal([{ severity: "error", message, ...details }]);
}

export function lineOf({ file, start }: Span): number {
  let line = 1;
  for (let at = file.text.indexOf("\n"); at >= 0 && at < start; at = file.text.indexOf("\n", at + 1)) line++;
  return line;
}

export function locate(span: Span): Pick<Diagnostic, "file" | "line" | "column" | "excerpt"> {
  const { file, start, end } = span;
  const lineStart = start === 0 ? 0 : file.text.lastIndexOf("\n", start - 1) + 1;
  const lineEnd = file.text.indexOf("\n", start);
  const text = file.text.slice(lineStart, lineEnd < 0 ? undefined : lineEnd).trimEnd();
  const length = Math.max(1, Math.min(end, lineStart + text.length) - start);
  return { file: file.name, line: lineOf(span), column: start - lineStart + 1, excerpt: { text, length } };
}

export function errorAt(span: Span, message: string, remedy?: string): Diagnostic {
  return { severity: "error", message, remedy, ...locate(span) };
}

const EXCERPT_WIDTH = 160;

function underline(line: number, column: number, { text, length }: NonNullable<Diagnostic["excerpt"]>): string[] {
  const skipped = text.length > EXCERPT_WIDTH ? Math.max(0, column - EXCERPT_WIDTH / 2) : 0;
  const marks = " ".repeat(column - 1 - skipped) + "^".repeat(Math.min(length, EXCERPT_WIDTH));
  const gutter = " ".repeat(String(line).length);
  return [`  ${line} | ${text.slice(skipped, skipped + EXCERPT_WIDTH)}`, `  ${gutter} | ${marks}`];
}

export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { severity, message, remedy, file, sheet, line, column, excerpt, clause, versions } = diagnostic;
  let place = file ?? "";
  if (sheet !== undefined) place += `[${sheet}]`;
  if (line !== undefined) place += `:${line}`;
  if (column !== undefined) place += typeof column === "number" ? `:${column}` : `, column ${column}`;
  const notes = [
    ...(clause ? [`clause ${clause}`] : []),
    ...(versions ? [`${versions.length > 1 ? "versions" : "version"} ${versions.join(", ")}`] : []),
  ];
  return [
    `${place && `${place}: `}${severity}: ${message}${notes.length ? ` (${notes.join("; ")})` : ""}`,
    ...(excerpt && line !== undefined && typeof column === "number" ? underline(line, column, excerpt) : []),
    ...(remedy ? [`  ${remedy}`] : []),
  ].join("\n");
}
