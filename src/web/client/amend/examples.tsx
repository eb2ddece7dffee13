import type { JSX } from "preact";
import type { Draft } from "../../protocol.ts";
import { useLanguage, useWords } from "../shared/bench.ts";
import { Clause } from "../shared/clause.tsx";
import { useJob } from "../shared/hooks.ts";
import { Problems, Status } from "../shared/status.tsx";
import { REVIEWING } from "../words/reviewing.ts";

export function ExamplesSection({ draft }: { readonly draft?: Draft }): JSX.Element {
  const language = useLanguage();
  const words = useWords(REVIEWING);
  const job = useJob("examples", draft && { draft, language }, 300);
  const { total, failed = [] } = job.result ?? {};
  return (
    <section aria-label={words.examples}>
      <h2>{words.examples}</h2>
      <Status work={job} />
      {total === 0 && <p class="muted">{words.noExamples}</p>}
      {total ? (
        <p class={failed.length > 0 ? "notice warning" : "notice good"}>
          {words.passing(total - failed.length, total)}
        </p>
      ) : null}
      {failed.map(({ title, clause, mismatches, problems }) => (
        <details class="fold">
          <summary>
            <span>
              {title} <Clause of={clause} />
            </span>
          </summary>
          <div>
            {mismatches.map(({ row, column = words.rowCount, expected, found }) => (
              <p>{`${row}, ${column}: ${words.mismatch(expected || "—", found || "—")}`}</p>
            ))}
            <Problems problems={problems} />
          </div>
        </details>
      ))}
    </section>
  );
}
