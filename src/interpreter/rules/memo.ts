import { compare, Decimal } from "../../values/decimal.ts";
import type { Failure } from "../../values/outcome.ts";
import { Row } from "../../values/table.ts";
import { scalarKey, type Value } from "../../values/value.ts";
import { type Basis, NO_BASIS } from "../machine.ts";
import type { Notes } from "../notes.ts";
import type { TraceNode } from "../trace.ts";

/** One computation of a rule. While it is under way, it has neither a value nor a failure. */
export class Computed {
  value: Value | undefined = undefined;
  failure: Failure | undefined = undefined;
  basis: Basis = NO_BASIS;
  notes: Notes | undefined = undefined;
  trace: TraceNode | undefined = undefined;
  /** The next in the same chain of a memo. */
  next: Computed | undefined = undefined;

  /** Most rules have one or two arguments, and they are compared sooner here than in a list elsewhere in memory. */
  private readonly first: Value | undefined;
  private readonly second: Value | undefined;

  /** `subjects` starts with the arguments. */
  constructor(private readonly subjects: readonly Value[]) {
    this.first = subjects.length > 0 ? subjects[0] : undefined;
    this.second = subjects.length > 1 ? subjects[1] : undefined;
  }

  argument(position: number): Value | undefined {
    return position === 0 ? this.first : position === 1 ? this.second : this.subjects[position];
  }
}

type Level = Map<unknown, Level | Computed>;

const LONGEST_CHAIN = 8;

function keyOf(value: Value | undefined): unknown {
  if (typeof value !== "object") return value;
  if (value instanceof Row) return value.index;
  return value instanceof Decimal ? scalarKey(value) : value;
}

function areSame(a: Value | undefined, b: Value | undefined): boolean {
  if (a === b || typeof a !== "object") return a === b;
  if (a instanceof Row) return a.index === (b as Row).index;
  return a instanceof Decimal && b instanceof Decimal && compare(a, b) === 0;
}

/**
 * A rule's computations on one day, by its arguments: a tree of maps, one level for each argument. A map costs much
 * more than a few comparisons, so a branch stays a chain until it grows long.
 */
export class Memo {
  size = 0;
  hits = 0;
  private readonly root: Level = new Map();

  constructor(private readonly arity: number) {}

  get(subjects: readonly Value[]): Computed | undefined {
    let branch: Level | Computed | undefined = this.root;
    let matched = 0;
    while (branch instanceof Map) branch = branch.get(keyOf(subjects[matched++]));
    for (; branch !== undefined; branch = branch.next) {
      let position = matched;
      while (position < this.arity && areSame(branch.argument(position), subjects[position])) position++;
      if (position === this.arity) break;
    }
    if (branch !== undefined) this.hits++;
    return branch;
  }

  /** It must not be there yet. */
  add(computed: Computed): void {
    this.size++;
    insert(this.root, 0, computed);
  }
}

function insert(level: Level, position: number, computed: Computed): void {
  const key = keyOf(computed.argument(position));
  const branch = level.get(key);
  if (branch instanceof Map) {
    insert(branch, position + 1, computed);
    return;
  }
  computed.next = branch;
  let length = 0;
  for (let link = branch; link !== undefined; link = link.next) length++;
  level.set(key, length < LONGEST_CHAIN ? computed : spread(computed, position + 1));
}

function spread(chain: Computed, position: number): Level {
  const level: Level = new Map();
  for (let link: Computed | undefined = chain; link !== undefined; ) {
    const next: Computed | undefined = link.next;
    insert(level, position, link);
    link = next;
  }
  return level;
}
