import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { ResultRow } from "../../../interpreter/outputs/rows.ts";
import type { ExplainedRow } from "../../../report/explanation/model.ts";
import type { Explained, RunAsk, ShownOutput } from "../../worker/valuing.ts";
import { useLanguage, useWords } from "../shared/bench.ts";
import { useJob } from "../shared/hooks.ts";
import { Status } from "../shared/status.tsx";
import { COMMON } from "../words/common.ts";
import { RUNNING } from "../words/running.ts";
import type { Show } from "./cells.ts";
import { Curve } from "./curve.tsx";
import { Fold } from "./fold.tsx";
import { Formula } from "./rules.tsx";
import { Sources } from "./sources.tsx";

interface PanelProps {
  readonly ask: RunAsk & { readonly stamp: string };
  readonly output: ShownOutput;
  readonly row: ResultRow;
  readonly show: Show;
  onClose(): void;
}

const LEVELS_OPEN = 2;

function Working({ explained }: { readonly explained: Explained }): JSX.Element {
  const words = useWords(RUNNING);
  const { rows, rules } = explained.explanation;
  const { cells, sources } = rows[0] as ExplainedRow;
  const [result, ...others] = cells;
  const curves = new Map(rules.flatMap((rule) => (rule.points ? [[JSON.stringify(rule.points), rule] as const] : [])));
  return (
    <>
      {[...curves.values()].map(({ title, points = [] }) => (
        <Curve title={title} points={points} />
      ))}
      <h3>{words.working}</h3>
      {result && <Formula formula={result} explained={explained} levels={LEVELS_OPEN} isResult />}
      {others.length > 0 && (
        <Fold summary={words.otherCells}>
          {() => others.map((formula) => <Formula formula={formula} explained={explained} levels={0} />)}
        </Fold>
      )}
      {sources.length > 0 && <h3>{words.sources}</h3>}
      <Sources sources={sources} tables={explained.tables} />
    </>
  );
}

export function ExplanationPanel({ ask, output, row, show, onClose }: PanelProps): JSX.Element {
  const language = useLanguage();
  const [words, common] = [useWords(RUNNING), useWords(COMMON)];
  const cells = output.columns.map((column, at) => ({ ...column, cell: row[at] ?? null, text: show(row[at], column) }));
  const keys = cells.filter(({ isKey }) => isKey);
  const key = Object.fromEntries(keys.map(({ name, cell }) => [name, cell]));
  const job = useJob("explain", { ...ask, output: output.name, key });
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => void (event.key === "Escape" && onClose());
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, []);
  const result = cells.find(({ name }) => name === output.result);
  const facts = cells.filter((each) => each.text && each !== result && (!each.isKey || each.isStandard));
  return (
    <aside class="explanation" aria-label={words.explanation}>
      <header>
        <h2>{keys.flatMap(({ isStandard, text }) => (isStandard || !text ? [] : text)).join(" · ")}</h2>
        <strong class="figure" title={result?.title[language]}>
          {result?.text}
        </strong>
        <button type="button" class="icon" aria-label={common.close} onClick={onClose}>
          ×
        </button>
      </header>
      <dl class="facts">
        {facts.map(({ title, text }) => (
          <div>
            <dt>{title[language]}</dt>
            <dd>{text}</dd>
          </div>
        ))}
      </dl>
      {job.result ? <Working explained={job.result} /> : <Status work={job} />}
    </aside>
  );
}
