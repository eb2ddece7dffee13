import type { JSX } from "preact";
import { citeClause } from "../../../values/clauses.ts";
import type { Diagnostic } from "../../../values/diagnostics.ts";
import { COMMON } from "../words/common.ts";
import { useLanguage, useWords } from "./bench.ts";
import type { Work } from "./hooks.ts";

const MOST_PROBLEMS = 30;

interface ProblemsProps {
  readonly problems?: readonly Diagnostic[];
  /** Makes each line number a link. */
  onVisit?(problem: Diagnostic): void;
}

export function Problems({ problems = [], onVisit }: ProblemsProps): JSX.Element | null {
  const language = useLanguage();
  const words = useWords(COMMON);
  if (problems.length === 0) return null;
  return (
    <ul class="problems">
      {problems.slice(0, MOST_PROBLEMS).map((problem) => {
        const { severity, message, remedy, file, sheet, line, column, clause } = problem;
        const place = [
          !onVisit && file,
          sheet,
          line && `${words.line} ${line}`,
          typeof column === "string" && `${words.column} ${column}`,
          clause && citeClause(clause, language),
        ]
          .filter(Boolean)
          .join(", ");
        return (
          <li class={`notice ${severity}`} role={severity === "error" ? "alert" : undefined}>
            <b>{words[severity]}</b>{" "}
            {onVisit && line ? (
              <button type="button" class="link" onClick={() => onVisit(problem)}>
                {place}
              </button>
            ) : (
              <span class="muted">{place}</span>
            )}
            <p>{message}</p>
            {remedy && <p class="muted">{remedy}</p>}
          </li>
        );
      })}
      {problems.length > MOST_PROBLEMS && <li class="muted">{words.more(problems.length - MOST_PROBLEMS)}</li>}
    </ul>
  );
}

/** Progress with a way to cancel, or why there is no result. */
export function Status({ work }: { readonly work: Work }): JSX.Element | null {
  const words = useWords(COMMON);
  const { phase, progress, problems, cancel, again } = work;
  if (phase === "refused") return <Problems problems={problems} />;
  if (phase === "busy") {
    return (
      <div class="progress" role="status">
        {progress ? <progress value={progress.done} max={progress.total} /> : <progress />}
        <span>{progress ? words.progress(progress.done, progress.total) : words.working}</span>
        <button type="button" class="link" onClick={cancel}>
          {words.cancel}
        </button>
      </div>
    );
  }
  if (phase !== "cancelled" && phase !== "disconnected") return null;
  return (
    <p class={phase === "cancelled" ? "notice" : "notice error"} role="status">
      {words[phase]}{" "}
      {again && (
        <button type="button" class="link" onClick={again}>
          {words.again}
        </button>
      )}
    </p>
  );
}
