import { harmless } from "../report/tables/terminal.ts";
import { type Diagnostic, formatDiagnostic } from "../values/diagnostics.ts";
import { standardError, standardOutput } from "./streams.ts";

export const EXIT = { done: 0, faults: 1, refused: 2 } as const;

const USUAL_WIDTH = 120;
const QUIET_SECONDS = 1;
let isProgressShown = false;

/** The terminal's width, or a fixed one for a file or a pipe. */
export function textWidth(out?: string): number {
  return (out === undefined && standardOutput.terminal?.columns) || USUAL_WIDTH;
}

/** One line that the next replaces; empty text clears it. Only on a terminal, and only once the work has proved long. */
export function showProgress(text: string): void {
  if (process.uptime() < QUIET_SECONDS || !standardError.terminal || (text === "" && !isProgressShown)) return;
  standardError.write(`\r\u001B[K${text}`);
  isProgressShown = text !== "";
}

/** To standard error. A message may quote users' text. */
export function complain(text: string): void {
  showProgress("");
  standardError.write(`${text.replace(/[^\n\t]+/g, harmless)}\n`);
}

export function warn(diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of diagnostics) complain(formatDiagnostic(diagnostic));
}
