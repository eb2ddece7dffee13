import { useEffect, useRef, useState } from "preact/hooks";
import { type Diagnostic, Refusal, refusal } from "../../../values/diagnostics.ts";
import type { Progress } from "../../protocol.ts";
import type { AskOf, ResultOf, TaskName } from "../../worker/main.ts";
import { Disconnected, type Listening, perform } from "./api.ts";

export interface WorkState<Result = unknown> {
  readonly phase: "idle" | "busy" | "done" | "refused" | "cancelled" | "disconnected";
  readonly result?: Result;
  readonly progress?: Progress;
  readonly problems?: readonly Diagnostic[];
}

export interface Work<Result = unknown> extends WorkState<Result> {
  cancel(): void;
  again?(): void;
}

type Start<Result> = (work: (listening: Listening) => Promise<Result>) => void;

/** Work that a person starts. Starting it again, or leaving the screen, cancels what is under way. */
export function useWork<Result>(): [Work<Result>, Start<Result>] {
  const [state, setState] = useState<WorkState<Result>>({ phase: "idle" });
  const current = useRef<AbortController>();
  useEffect(() => () => current.current?.abort(), []);
  const start: Start<Result> = (work) => {
    current.current?.abort();
    current.current = new AbortController();
    const { signal } = current.current;
    const show = (next: WorkState<Result>): void => void (signal.aborted || setState(next));
    show({ phase: "busy" });
    work({ signal, report: (progress) => show({ phase: "busy", progress }) }).then(
      (result) => show({ phase: "done", result }),
      (thrown) => {
        const { diagnostics: problems } = thrown instanceof Refusal ? thrown : refusal(String(thrown));
        show(thrown instanceof Disconnected ? { phase: "disconnected" } : { phase: "refused", problems });
      },
    );
  };
  const cancel = (): void => {
    current.current?.abort();
    setState({ phase: "cancelled" });
  };
  return [{ ...state, cancel }, start];
}

/** A job that follows `ask`, and waits while there is none. It never gives the answer to an earlier one. */
export function useJob<Name extends TaskName>(
  task: Name,
  ask: AskOf<Name> | undefined,
  delay = 0,
): Required<Pick<Work, "again">> & Work<ResultOf<Name>> {
  const [work, start] = useWork<ResultOf<Name>>();
  const [round, setRound] = useState(0);
  const wanted = ask && `${round} ${JSON.stringify(ask)}`;
  const started = useRef<string>();
  useEffect(() => {
    if (!ask) return;
    const timer = setTimeout(() => {
      started.current = wanted;
      start((listening) => perform(task, ask, listening));
    }, delay);
    return () => {
      clearTimeout(timer);
      started.current = undefined;
      work.cancel();
    };
  }, [wanted]);
  const actions = { cancel: work.cancel, again: () => setRound(round + 1) };
  if (!ask) return { phase: "idle", ...actions };
  return started.current === wanted ? { ...work, ...actions } : { phase: "busy", ...actions };
}

/** The last value that was not undefined. */
export function useLast<T>(value: T | undefined): T | undefined {
  const last = useRef(value);
  last.current = value ?? last.current;
  return last.current;
}

const STORED_FORMAT = 1;

function stored<T>(key: string): T | undefined {
  try {
    const { format, value } = JSON.parse(localStorage.getItem(key) ?? "{}");
    return format === STORED_FORMAT ? value : undefined;
  } catch {
    return undefined;
  }
}

/** State that survives a reload. The flag is false once the browser has refused to keep it. */
export function useStored<T>(name: string, followTabs = false): [T | undefined, (value?: T) => void, boolean] {
  const key = `metodika.${name}`;
  const [state, setState] = useState(() => ({ value: stored<T>(key), kept: true }));
  useEffect(() => {
    const follow = (event: StorageEvent): void => {
      if (followTabs && event.key === key) setState({ value: stored<T>(key), kept: true });
    };
    addEventListener("storage", follow);
    return () => removeEventListener("storage", follow);
  }, []);
  const set = (value?: T): void => {
    try {
      if (value === undefined) localStorage.removeItem(key);
      else localStorage.setItem(key, JSON.stringify({ format: STORED_FORMAT, value }));
      setState({ value, kept: true });
    } catch {
      setState({ value, kept: false });
    }
  };
  return [state.value, set, state.kept];
}
