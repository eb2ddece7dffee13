import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { showNumber, showPeriod } from "../../../report/documents/locale.ts";
import { citeClause } from "../../../values/clauses.ts";
import type { Results, RunAsk, ShownOutput } from "../../worker/valuing.ts";
import { perform } from "../shared/api.ts";
import { useLanguage, useWords } from "../shared/bench.ts";
import { DownloadButton, Search, Switch } from "../shared/controls.tsx";
import { Problems } from "../shared/status.tsx";
import { COMMON } from "../words/common.ts";
import { RUNNING } from "../words/running.ts";
import { type Show, shower } from "./cells.ts";
import { ExplanationPanel } from "./explanation.tsx";
import { Grid } from "./grid.tsx";
import { type Sorting, sortRows } from "./ordering.ts";

const STATUS = { name: "status", type: "text" } as const;

interface ResultsProps {
  readonly results: Results;
  readonly ask: RunAsk;
}

/** Each row's cells in lower case, both as stored and as shown; numbers with either decimal mark. */
function searchable({ columns, rows }: ShownOutput, show: Show): string[] {
  const spellers = columns.map((column) => {
    if (column.type === "number") return (cell: string) => cell;
    const known = new Map<string, string>();
    return (cell: string) => known.get(cell) ?? known.set(cell, folded(`${cell}\t${show(cell, column)}`)).get(cell);
  });
  return rows.map((row) => row.map((cell, at) => (cell ? spellers[at]?.(cell) : "")).join("\t"));
}

const folded = (text: string): string => text.toLowerCase().replaceAll("ё", "е");

function useOrder(
  output: ShownOutput,
  show: Show,
  sorting: Sorting | undefined,
  query: string,
  status: string,
): number[] {
  const { columns, rows } = output;
  const sorted = useMemo(() => {
    const column = sorting && columns[sorting.column];
    return column ? sortRows(rows, sorting, column.name === "clause" ? "clause" : column.type) : [...rows.keys()];
  }, [output, sorting]);
  const isSearched = query !== "";
  const texts = useMemo(() => (isSearched ? searchable(output, show) : []), [output, isSearched]);
  return useMemo(() => {
    const at = columns.findIndex(({ name }) => name === "status");
    const words = folded(query).split(/\s+/).filter(Boolean);
    // 1,234.5 and 1234,5 both find the stored 1234.5.
    const spellings = words.map((word) =>
      [...new Set([word, word.replaceAll(",", ""), word.replace(",", ".")])].filter(Boolean),
    );
    const holds = (text = ""): boolean => spellings.every((each) => each.some((word) => text.includes(word)));
    return sorted.filter((row) => (!status || rows[row]?.[at] === status) && holds(texts[row]));
  }, [sorted, query, status]);
}

function Remarks({ results }: Pick<ResultsProps, "results">): JSX.Element {
  const [words, common] = [useWords(RUNNING), useWords(COMMON)];
  const language = useLanguage();
  const { warnings, assumptions, unlikeArchive, parameters } = results;
  const count = warnings.length + assumptions.length;
  return (
    <>
      {unlikeArchive === 0 && <p class="notice good">{words.asStored}</p>}
      {Boolean(unlikeArchive) && <p class="notice error">{words.unlikeStored(unlikeArchive ?? 0)}</p>}
      {parameters.length > 0 && (
        <p class="notice warning">{`${words.overridden}: ${parameters.map((pair) => pair.join(" = ")).join("; ")}`}</p>
      )}
      {count > 0 && (
        <details class="remarks">
          <summary>{`${words.remarks}: ${count}`}</summary>
          <div>
            <Problems problems={warnings} />
            {assumptions.map(({ clause, text }) => (
              <p class="notice warning">
                <b>{clause ? `${common.assumed}, ${citeClause(clause, language)}` : common.assumed}:</b> {text}
              </p>
            ))}
          </div>
        </details>
      )}
    </>
  );
}

export function ResultsView({ results, ask }: ResultsProps): JSX.Element {
  const language = useLanguage();
  const [words, common] = [useWords(RUNNING), useWords(COMMON)];
  const show = useMemo(() => shower(language, results.tags), [results]);
  const [output, setOutput] = useState(results.outputs[0] as ShownOutput);
  const [sorting, setSorting] = useState<Sorting>();
  const [query, setQuery] = useState("");
  const [status, setStatus] = useState("");
  const [opened, setOpened] = useState<number>();
  const order = useOrder(output, show, sorting, query, status);
  const counts = useMemo(() => {
    const at = output.columns.findIndex(({ name }) => name === "status");
    const found = new Map<string, number>();
    for (const row of output.rows) found.set(row[at] ?? "", (found.get(row[at] ?? "") ?? 0) + 1);
    return [...found];
  }, [output]);
  const area = useRef<HTMLDivElement>(null);
  const close = (): void => {
    setOpened(undefined);
    area.current?.querySelector<HTMLElement>("[role=grid]")?.focus({ preventScroll: true });
  };
  const turnTo = (next: ShownOutput): void => {
    setOutput(next);
    setSorting(undefined);
    setStatus("");
    setOpened(undefined);
  };
  const tabs = results.outputs.map((each) => [each, each.title[language]] as const);
  const followUp = { ...ask, stamp: results.stamp };
  const row = opened === undefined ? undefined : output.rows[opened];
  const versions = results.versions.map(
    ({ number, draft }) => `${results.methodology}@${number}${draft ? ` (${common.draft})` : ""}`,
  );
  return (
    <div class="results" ref={area}>
      <div class="table-side">
        <div class="bar">
          {tabs.length > 1 && <Switch label={words.outputs} value={output} options={tabs} onChange={turnTo} />}
          <Search label={words.filter} value={query} onChange={setQuery} />
          <select aria-label={words.status} value={status} onChange={(event) => setStatus(event.currentTarget.value)}>
            <option value="">{words.anyStatus}</option>
            {counts.map(([name, count]) => (
              <option value={name}>{`${show(name, STATUS)} (${showNumber(count, language)})`}</option>
            ))}
          </select>
          <span class="last" />
          <DownloadButton label={words.xlsx} make={(listening) => perform("workbook", followUp, listening)} />
        </div>
        <Remarks results={results} />
        <Grid {...{ output, order, sorting, opened, show }} onSort={setSorting} onOpen={setOpened} />
        <footer>
          <span role="status">
            {words.shown(showNumber(order.length, language), showNumber(output.rows.length, language))}
          </span>
          {counts.map(
            ([name, count]) =>
              name !== "ok" &&
              name !== "not_valued" && (
                <span class={`badge ${name}`}>{`${show(name, STATUS)}: ${showNumber(count, language)}`}</span>
              ),
          )}
          <span>{showPeriod(results.period.from, results.period.to, language)}</span>
          <span>{versions.join(", ")}</span>
          {!row && <span class="last">{words.hint}</span>}
        </footer>
      </div>
      {row && <ExplanationPanel key={opened} ask={followUp} {...{ output, row, show }} onClose={close} />}
    </div>
  );
}
