import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { listClauses } from "../../../report/documents/locale.ts";
import { nameClause } from "../../../values/clauses.ts";
import { useBench, useLanguage, useWords } from "../shared/bench.ts";
import { Paper, Search, Switch, whenInForce } from "../shared/controls.tsx";
import { useJob } from "../shared/hooks.ts";
import { Status } from "../shared/status.tsx";
import { COMMON } from "../words/common.ts";
import { type Marked, narrow } from "./search.ts";

function Timeline({ chosen, onChoose }: { readonly chosen?: number; onChoose(number: number): void }): JSX.Element {
  const language = useLanguage();
  const words = useWords(COMMON);
  return (
    <nav class="timeline" aria-label={words.timeline}>
      <h2>{words.timeline}</h2>
      <ol>
        {useBench()
          .methodology.versions.toReversed()
          .map((version) => {
            const { number, summary, clauses } = version;
            return (
              <li key={number}>
                <button type="button" aria-current={number === chosen} onClick={() => onChoose(number)}>
                  <b>{words.version(number)}</b> <span class="muted">{whenInForce(version, language)}</span>
                  <span class="summary">{summary?.[language] ?? (number === 0 && words.original)}</span>
                  {clauses.length > 0 && (
                    <span class="clauses">{`${words.clauses}: ${listClauses(clauses.map((clause) => nameClause(clause, language)))}`}</span>
                  )}
                </button>
              </li>
            );
          })}
      </ol>
    </nav>
  );
}

export function ReadScreen(): JSX.Element {
  const language = useLanguage();
  const words = useWords(COMMON);
  const { key, versions } = useBench().methodology;
  const [version, setVersion] = useState(versions.findLast(({ draft }) => !draft)?.number);
  const [query, setQuery] = useState("");
  const [marked, setMarked] = useState<Marked>("");
  const [found, setFound] = useState(0);
  const job = useJob("document", { methodology: { key, version }, language });
  const page = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => setFound(narrow(page.current as HTMLElement, query, marked)), [job.result, query, marked]);

  // A link may lead to a part that the search has hidden.
  const follow = ({ target }: MouseEvent): void => {
    if (!(target as Element).closest("a[href^='#']")) return;
    narrow(page.current as HTMLElement, "", "");
    setQuery("");
    setMarked("");
  };
  const kinds = [
    ["", words.everything],
    ["reading", words.onlyReadings],
    ["assumed", words.onlyAssumed],
  ] as const;
  return (
    <section class="screen reading-room" aria-label={words.screens.read}>
      <Timeline chosen={version} onChoose={setVersion} />
      <div class="screen">
        <div class="bar">
          <Search label={words.search} value={query} onChange={setQuery} />
          <Switch<Marked> label={words.show} value={marked} options={kinds} onChange={setMarked} />
          <span class="muted" role="status">
            {job.result && (query || marked) && words.found(found)}
          </span>
        </div>
        <div class="desk" ref={page} onClickCapture={follow}>
          {job.result ? <Paper html={job.result} /> : <Status work={job} />}
        </div>
      </div>
    </section>
  );
}
