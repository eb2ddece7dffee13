import type { Diagnostic } from "../values/diagnostics.ts";
import { attempt, Failure } from "../values/outcome.ts";
import { suggest } from "../values/spelling.ts";
import type { Value } from "../values/value.ts";
import { Compiler } from "./compiler.ts";
import type { Definition, OutputDefinition } from "./definition.ts";
import { compileCondition } from "./formulas/compile.ts";
import { type Inputs, Machine, type MachineOptions } from "./machine.ts";
import type { Note } from "./notes.ts";
import { compileItemised, type Probe, type ProduceRows } from "./outputs/itemised.ts";
import { Layout, type WritingOptions } from "./outputs/layout.ts";
import type { ResultColumn, ResultRow } from "./outputs/rows.ts";
import { compileTotal } from "./outputs/totals.ts";
import { compileWarnings, type Effect } from "./rules/conditions.ts";
import { type Evaluate, Scope } from "./scope.ts";
import { checkNames, reachableFrom, warnOfUnused } from "./usage.ts";

export type ProgramOptions = MachineOptions & WritingOptions;

interface CompiledOutput {
  readonly layout: Layout;
  readonly produce: ProduceRows;
  /** Of the current day, once asked for. */
  rows?: readonly ResultRow[];
}

/** One version of a methodology, checked and compiled to closures. It may be run only if no diagnostic is an error. */
export class Program {
  readonly diagnostics: readonly Diagnostic[];
  /** For each rule and output, `valuation_days` and `warnings`: the paths of all that it reads directly. */
  readonly uses: ReadonlyMap<string, ReadonlySet<string>>;
  /** The paths of everything that a run may read. */
  readonly reachable: ReadonlySet<string>;
  /** By table name, the text column by which its rows are most often looked for. */
  readonly searchedBy: ReadonlyMap<string, string>;
  private readonly machine: Machine;
  private readonly outputs = new Map<string, CompiledOutput>();
  private readonly valuationDays: Evaluate | undefined;
  private readonly warnings: readonly (Effect | undefined)[];

  constructor(
    readonly definition: Definition,
    private readonly options: ProgramOptions,
  ) {
    this.machine = new Machine(options);
    const compiler = new Compiler(definition, this.machine);
    checkNames(compiler);
    const scopeOf = (path: string): Scope => new Scope(compiler, compiler.owner(path));
    this.valuationDays =
      definition.valuationDays && compileCondition(definition.valuationDays, scopeOf("valuation_days"));
    this.warnings = definition.warnings.map((warning) => compileWarnings([warning], scopeOf("warnings")));
    for (const output of definition.outputs.values()) this.compileOutput(output, scopeOf(output.path));
    for (const rule of definition.rules.values()) compiler.rule(rule, rule.span, false);
    for (const subject of definition.subjects.keys())
      compiler.subjectType({ text: subject, span: definition.span }, compiler.owner("subjects"));
    this.uses = new Map([...compiler.owners].map(([path, owner]) => [path, owner.uses]));
    this.reachable = reachableFrom(
      [...this.uses.keys()].filter((path) => !path.startsWith("rules.")),
      this.uses,
    );
    this.searchedBy = compiler.searches.favourites;
    warnOfUnused(compiler, this.reachable);
    this.diagnostics = compiler.diagnostics;
  }

  private compileOutput(output: OutputDefinition, scope: Scope): void {
    const layout = new Layout(output, this.machine, this.options);
    if (!output.total) {
      this.outputs.set(output.id, { layout, produce: compileItemised(output, layout, scope) });
      return;
    }
    const { of, cells } = output.total;
    const under = this.outputs.get(of.text);
    const stray = output.key.find((name) => !under?.layout.names.includes(name));
    if (!under) {
      const message = `no output "${of.text}" comes before this total`;
      if (!this.definition.unreadable.has(of.text))
        scope.compiler.report("error", of.span, message, suggest(of.text, this.outputs.keys()));
    } else if (stray) scope.compiler.report("error", of.span, `"${of.text}" has no column "${stray}" to total by`);
    else {
      scope.owner.uses.add(`outputs.${of.text}`);
      const total = compileTotal(output, cells, layout, under.layout, scope);
      this.outputs.set(output.id, { layout, produce: (probe) => total(this.rowsOf(of.text), probe) });
    }
  }

  private output(name: string): CompiledOutput {
    const output = this.outputs.get(name);
    if (!output) throw new Error(`no output ${name}`);
    return output;
  }

  columnsOf(output: string): ResultColumn[] {
    return this.output(output).layout.columns;
  }

  /** Forgets everything computed so far. */
  startDay(inputs: Inputs): void {
    this.machine.startDay(inputs);
    for (const output of this.outputs.values()) output.rows = undefined;
  }

  isValuationDay(): boolean | Failure {
    const outcome = attempt((): Value => this.valuationDays?.([]) ?? true);
    return outcome instanceof Failure ? outcome : outcome === true;
  }

  rowsOf(name: string): readonly ResultRow[] {
    const output = this.output(name);
    output.rows ??= output.produce();
    return output.rows;
  }

  /** Needs a tracer among the options. */
  probe(name: string, probe: Probe): void {
    this.output(name).produce(probe);
  }

  /** The day's own warnings, and the notes of all the rows computed for it. */
  notesOfDay(): Note[] {
    const own = this.warnings.flatMap((warn): readonly Note[] => {
      this.machine.startRow();
      const failure = attempt(() => warn?.([]));
      if (failure instanceof Failure) return [{ kind: "warning", path: "warnings", text: failure.message }];
      return this.machine.notes?.items.filter(({ kind }) => kind === "warning") ?? [];
    });
    return [...own, ...[...this.outputs.values()].flatMap(({ layout }) => [...layout.notes])];
  }
}
