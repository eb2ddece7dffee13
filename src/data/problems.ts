import { type Diagnostic, Refusal, refusal } from "../values/diagnostics.ts";
import { LIMITS } from "../values/limits.ts";

type Details = Omit<Diagnostic, "severity" | "message">;

/** The file is sound, but of a kind that holds no table. Unless it is named after one, a warning is enough. */
export class NotATable extends Refusal {
  constructor(message: string, details: Details) {
    super([{ severity: "error", message, ...details }]);
  }
}

const ERRORS_SHOWN = 20;
const CHARACTERS_SHOWN = 60;

/** Gathers what is wrong with the data, so that the user can mend several things at once. */
export class Problems {
  readonly warnings: Diagnostic[] = [];
  private readonly errors: Diagnostic[] = [];

  warn(message: string, details: Details): void {
    this.warnings.push({ severity: "warning", message, ...details });
  }

  /** Throws once there are too many errors to be worth listing. */
  error(message: string, details: Details): void {
    if (this.errors.length >= ERRORS_SHOWN) {
      const more = `there are more faults; these are the first ${ERRORS_SHOWN}`;
      throw new Refusal([...this.errors, { severity: "error", message: more }]);
    }
    this.errors.push({ severity: "error", message, ...details });
  }

  /** Notes a refusal that ended the reading of one file, so that the others are still checked. */
  absorb(error: unknown): void {
    if (!(error instanceof Refusal) || error.diagnostics.length > ERRORS_SHOWN) throw error;
    for (const { message, ...details } of error.diagnostics) this.error(message, details);
  }

  refuseIfAny(): void {
    if (this.errors.length > 0) throw new Refusal(this.errors);
  }
}

/** A user's text for a message: in quotes, short, and with no control characters. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > CHARACTERS_SHOWN ? `${text.slice(0, CHARACTERS_SHOWN)}…` : text);
}

export function megabytes(bytes: number): string {
  return `${bytes / 2 ** 20} MB`;
}

export function tooLarge(file: string): Refusal {
  return refusal(`a data file may have ${megabytes(LIMITS.dataFileBytes)}, and this one is larger`, {
    file,
    remedy: "Split it into several files: parts of a table add up.",
  });
}

export function unreadable(path: string, error: unknown): Refusal {
  const { code } = error as NodeJS.ErrnoException;
  if (code === "ENOENT" || code === "ENOTDIR") {
    return refusal("there is no such file or folder", { file: path, remedy: "Check the path." });
  }
  const remedy = "Check that you may read it, and that no other program has it locked.";
  return refusal(`it cannot be read (${code})`, { file: path, remedy });
}
