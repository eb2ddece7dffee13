import type { InputFile } from "../data/dataset.ts";
import type { Definition } from "../interpreter/definition.ts";
import { Program, type ProgramOptions } from "../interpreter/program.ts";
import type { Calendar } from "../values/calendar.ts";
import { type Diagnostic, Refusal } from "../values/diagnostics.ts";
import type { VersionEntry } from "./amendments.ts";
import type { Companions } from "./companions.ts";
import { refuseIfMemoryIsShort } from "./memory.ts";
import { readDefinition } from "./read/definition.ts";
import { Reader } from "./read/reader.ts";
import { child, entriesOf, type MapNode, scalarAt } from "./yaml/tree.ts";
import { validate } from "./yaml/validate.ts";

export type CompileOptions = Partial<Omit<ProgramOptions, "version">>;

export function isError({ severity }: Diagnostic): boolean {
  return severity === "error";
}

/** The text in force after one amendment, read into a definition. */
export class Version {
  readonly number: number;
  readonly definition: Definition;
  /** Undefined if the methodology names none. */
  readonly calendar: Calendar | undefined;
  /** By table name, the rows that ship with the methodology. */
  readonly reference: ReadonlyMap<string, InputFile>;
  /** The tree with the included tables among its own. */
  readonly whole: MapNode;
  private readonly problems: readonly Diagnostic[];
  private checked: Program | undefined;

  /** `tree` is the consolidated text; `inherited` are the problems met in applying the amendments. */
  constructor(
    readonly entry: VersionEntry,
    readonly tree: MapNode,
    readonly companions: Companions,
    inherited: readonly Diagnostic[],
    /** Those that lead up to it, its own included. */
    readonly amendments: readonly VersionEntry[] = [],
    private readonly checkSeal: (version: Version) => readonly Diagnostic[] = () => [],
  ) {
    const reader = new Reader();
    const departures = validate(tree, "methodology");
    const whole = companions.withIncluded(reader, tree);
    this.whole = whole;
    this.number = entry.number;
    this.definition = readDefinition(reader, whole, departures);
    this.calendar = this.definition.calendar && companions.calendar(this.definition.calendar);
    this.reference = new Map(
      [...entriesOf(child(whole, "tables"))].flatMap(([name, { value }]) => {
        const path = scalarAt(value, "reference");
        return path ? [[name, companions.file(path.text, path)]] : [];
      }),
    );
    this.problems = [...inherited, ...departures.map(({ diagnostic }) => diagnostic), ...reader.diagnostics];
  }

  /** Compiled only to be looked at: what it reads, its columns and its diagnostics. */
  get program(): Program {
    this.checked ??= new Program(this.definition, { version: this.number, language: "en" });
    return this.checked;
  }

  get diagnostics(): Diagnostic[] {
    return [...this.problems, ...this.program.diagnostics];
  }

  refuseIfFaulty(): void {
    const errors = this.diagnostics.filter(isError);
    if (errors.length > 0) throw new Refusal(inFileOrder(errors));
  }

  /** A program for one run. Refuses a version with errors, or with a broken seal. */
  compile(options: CompileOptions = {}): Program {
    const program = new Program(this.definition, {
      language: "en",
      watch: refuseIfMemoryIsShort,
      ...options,
      version: this.number,
    });
    this.checked ??= program;
    this.refuseIfFaulty();
    const broken = this.checkSeal(this);
    if (broken.length > 0) throw new Refusal(broken);
    return program;
  }
}

/** Without repeats: a formula in a message is checked once for each language. */
export function inFileOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const distinct = [...new Map(diagnostics.map((each) => [identityOf(each), each])).values()];
  const files = [...new Set(distinct.map(({ file }) => file))];
  return distinct.sort(
    (a, b) =>
      files.indexOf(a.file) - files.indexOf(b.file) ||
      (a.line ?? 0) - (b.line ?? 0) ||
      Number(a.column ?? 0) - Number(b.column ?? 0),
  );
}

export function identityOf({ file, line, column, message }: Diagnostic): string {
  return JSON.stringify([file, line, column, message]);
}
