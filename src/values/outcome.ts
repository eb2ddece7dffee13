import type { Wording } from "./wording.ts";

/** No value, and why. It spreads through arithmetic, fails a filter and moves a waterfall on. */
export class Missing {
  /** Most missing values are never reported, so the reason is worded only on demand. */
  constructor(readonly reason: () => Wording) {}
}

/** The methodology says not to value. It spreads as a missing value does, but ends a waterfall. */
export class NotValued extends Missing {
  constructor(
    reason: () => Wording,
    readonly clause: string | undefined,
  ) {
    super(reason);
  }
}

export type FailureKind =
  | "required"
  | "check"
  | "no_case"
  | "ambiguous"
  | "arithmetic"
  | "calendar"
  | "under_determined"
  | "no_convergence"
  | "circular"
  | "limit";

/**
 * The third outcome: faulty data or arithmetic. It is thrown, so it outranks a missing operand, and is caught at
 * the result row, which alone fails. It is no `Error`, since users never see a stack.
 */
export class Failure {
  /** The innermost rule that met the failure; the interpreter fills it in. */
  origin: { readonly rule: string; readonly clause: string | undefined } | undefined;

  constructor(
    readonly kind: FailureKind,
    readonly message: Wording,
  ) {}
}

/** The failure as a value. Anything else that is thrown passes on. */
export function attempt<T>(compute: () => T): T | Failure {
  try {
    return compute();
  } catch (thrown) {
    if (thrown instanceof Failure) return thrown;
    throw thrown;
  }
}
