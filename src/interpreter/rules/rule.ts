import { isStackOverflow, LIMITS } from "../../values/limits.ts";
import { Failure, Missing, NotValued } from "../../values/outcome.ts";
import { Symbolic } from "../../values/symbolic.ts";
import { describeType, NOTHING, type Type, unify } from "../../values/types.ts";
import type { Value } from "../../values/value.ts";
import type { Compiler } from "../compiler.ts";
import type { RuleDefinition } from "../definition.ts";
import { compileMessage } from "../formulas/messages.ts";
import { type Inputs, type Machine, NO_BASIS } from "../machine.ts";
import { Notes } from "../notes.ts";
import { type Compiled, type Evaluate, FAULTY, type Frame, type Owner, Scope } from "../scope.ts";
import { compileChoice } from "./choice.ts";
import { compileComputation, withBasis } from "./computation.ts";
import { compileChecks, compileWarnings } from "./conditions.ts";
import { Computed, Memo } from "./memo.ts";
import { compileSelection } from "./selection.ts";

/** A rule that costs no more than this is cheaper to compute again than to remember for every deal or lot. */
const CHEAP = 300;
const LARGE_TABLE = 60_000;
const TRIAL_SIZE = 10_000;

/** What a rule's result says of text is what it can be, no longer what was written. */
function settled(type: Type): Type {
  return type.kind === "text" && type.written ? { kind: "text", values: type.values } : type;
}

export class CompiledRule {
  readonly owner: Owner;
  type: Type = NOTHING;
  subjectTypes: readonly Type[] = [];
  private readonly machine: Machine;
  private evaluate: Evaluate = FAULTY.evaluate;
  private latest: Computed | undefined = undefined;
  private memo: Memo | undefined = undefined;
  private isOnTrial = false;
  private seldomRecalled = false;

  constructor(
    readonly definition: RuleDefinition,
    private readonly compiler: Compiler,
  ) {
    this.owner = compiler.owner(definition.path, definition.clause);
    this.machine = compiler.machine;
  }

  /** What a call adds to its caller's cost: a costly rule is remembered, so then only the look-up counts. */
  get costOfCall(): number {
    return this.owner.cost <= CHEAP && this.subjectTypes.length > 0 ? this.owner.cost : 5;
  }

  compile(): void {
    const { compiler, definition, owner } = this;
    this.subjectTypes = definition.subjects.map((subject) => compiler.subjectType(subject, owner));
    if (definition.gives) this.type = compiler.spelledType(definition.gives, false);
    const scope = definition.subjects.reduce(
      (outer, { text }, position) => outer.with(text, this.subjectTypes[position] ?? NOTHING)[0],
      new Scope(compiler, owner),
    );
    const body = this.compileBody(scope);
    const type = unify(this.type, body.type);
    if (!type && definition.gives) {
      const message = `the rule gives ${describeType(body.type)}, not ${describeType(this.type)}`;
      compiler.report("error", definition.gives.span, message, undefined, definition.clause);
    }
    this.type = settled(type ?? this.type);
    this.evaluate = this.guarded(body.evaluate, scope);
    this.machine.onEachDay((inputs) => {
      this.latest = undefined;
      this.startMemo(inputs);
    });
  }

  private compileBody(scope: Scope): Compiled {
    const { definition } = this;
    const { body } = definition;
    const basis = { clause: definition.clause, tag: undefined };
    switch (body.kind) {
      case "first_of":
      case "cases":
        return compileChoice(body, definition, scope);
      case "select":
      case "find":
        return withBasis(compileSelection(body, definition, scope), NO_BASIS, basis, this.machine);
      default:
        return withBasis(compileComputation(body, scope), NO_BASIS, basis, this.machine);
    }
  }

  /** The body with what surrounds it: the assumption, checks, warnings and the reason for having no value. */
  private guarded(body: Evaluate, scope: Scope): Evaluate {
    const { definition, machine } = this;
    const assumed = Notes.assumedIn(definition);
    const check = compileChecks(definition.checks, scope);
    const warn = compileWarnings(definition.warnings, scope);
    const sayWhy = definition.missing && compileMessage(definition.missing, scope);
    if (!assumed && !check && !warn && !sayWhy) return body;
    return (frame) => {
      if (assumed) machine.note(assumed);
      check?.(frame);
      warn?.(frame);
      const value = body(frame);
      if (!sayWhy || !(value instanceof Missing) || value instanceof NotValued) return value;
      return new Missing(() => sayWhy(frame));
    };
  }

  /**
   * Rules are pure, so this changes no result. The latest computation is always kept. A cheap rule is remembered on
   * trial: only as long as its arguments prove to repeat.
   */
  private startMemo({ tables }: Inputs): void {
    const { tracer, plain } = this.machine.options;
    const types = this.subjectTypes;
    const isObliged = Boolean(tracer || plain || this.definition.gives);
    const isGroup = (type: Type): boolean => type.kind === "list" && type.shared !== undefined;
    const isLarge = (type: Type): boolean =>
      type.kind === "row" && (tables.get(type.table.name)?.count ?? 0) > LARGE_TABLE;
    this.isOnTrial = !isObliged && this.owner.cost <= CHEAP;
    this.endTrial();
    const isFutile = types.some(isGroup) || (this.isOnTrial && (this.seldomRecalled || types.some(isLarge)));
    this.memo = types.length > 0 && (isObliged || !isFutile) ? new Memo(types.length) : undefined;
  }

  private endTrial(): void {
    if (!this.isOnTrial || !this.memo || this.memo.hits >= this.memo.size / 8) return;
    this.seldomRecalled = true;
    this.memo = undefined;
  }

  /** `frame` starts with the arguments, none of them missing, and becomes the rule's own. */
  invoke(frame: Frame): Value {
    return this.outcomeOf(this.recall(frame) ?? this.compute(frame));
  }

  /** For a rule with no subjects, which is computed once a day and read by the million. */
  invokeAlone(): Value {
    const { latest } = this;
    return latest !== undefined && latest.trace === undefined ? this.outcomeOf(latest) : this.invoke([]);
  }

  /** For a rule with one subject, which is often asked about the same one several times running. */
  invokeWith(argument: Value): Value {
    const { latest } = this;
    if (latest?.argument(0) === argument && latest.trace === undefined) return this.outcomeOf(latest);
    const frame: Frame = new Array(this.owner.slots);
    frame[0] = argument;
    return this.invoke(frame);
  }

  private outcomeOf(computed: Computed): Value {
    const { machine } = this;
    this.latest = computed;
    machine.basis = computed.basis;
    if (computed.notes !== undefined) machine.note(computed.notes);
    if (computed.value === undefined) throw computed.failure ?? this.circular();
    return computed.value;
  }

  /** What was computed for the unknown of a search is of no use after it, and would keep the search's graph alive. */
  private memoFor(frame: Frame): Memo | undefined {
    const { searchMemos } = this.machine;
    const { memo, subjectTypes } = this;
    if (searchMemos === undefined || memo === undefined) return memo;
    if (!frame.some((value, position) => position < subjectTypes.length && value instanceof Symbolic)) return memo;
    if (!searchMemos.has(this)) searchMemos.set(this, new Memo(subjectTypes.length));
    return searchMemos.get(this);
  }

  private recall(frame: Frame): Computed | undefined {
    let computed = this.latest;
    for (let position = 0; computed !== undefined && position < this.subjectTypes.length; position++) {
      if (computed.argument(position) !== frame[position]) computed = undefined;
    }
    computed ??= this.memoFor(frame)?.get(frame);
    if (computed?.trace && (computed.value !== undefined || computed.failure)) {
      this.machine.options.tracer?.current.children.add(computed.trace);
    }
    return computed;
  }

  private compute(frame: Frame): Computed {
    const { machine } = this;
    if (machine.depth >= LIMITS.recursionDepth) throw this.tooDeep();
    machine.spend(1);
    const computed = new Computed(frame);
    if (this.memo?.size === TRIAL_SIZE) this.endTrial();
    this.memoFor(frame)?.add(computed);
    const callersNotes = machine.notes;
    machine.notes = undefined;
    machine.depth++;
    try {
      computed.value = machine.options.tracer ? this.traced(frame, computed) : this.evaluate(frame);
      computed.basis = machine.basis;
    } catch (caught) {
      const thrown = isStackOverflow(caught) ? this.tooDeep() : caught;
      if (!(thrown instanceof Failure)) throw thrown;
      thrown.origin ??= { rule: this.definition.id, clause: this.definition.clause };
      computed.failure = thrown;
    }
    machine.depth--;
    computed.notes = machine.notes;
    machine.notes = callersNotes;
    return computed;
  }

  private traced(frame: Frame, computed: Computed): Value {
    const { definition, machine, type } = this;
    const subjects = new Map(
      definition.subjects.map(({ text }, position) => [
        text,
        { value: frame[position] as Value, type: this.subjectTypes[position] ?? NOTHING },
      ]),
    );
    return machine.options.tracer?.within({ kind: "rule", part: definition, type, subjects }, (node) => {
      computed.trace = node;
      const value = this.evaluate(frame);
      node.basis = machine.basis;
      return value;
    }) as Value;
  }

  private circular(): Failure {
    const { id } = this.definition;
    return new Failure("circular", {
      en: `the data make ${id} depend on its own result`,
      ru: `при этих данных правило ${id} зависит от собственного результата`,
    });
  }

  private tooDeep(): Failure {
    const { id } = this.definition;
    return new Failure("limit", {
      en: `${id} calls itself too many times in a row`,
      ru: `правило ${id} вызывает само себя слишком много раз подряд`,
    });
  }
}
