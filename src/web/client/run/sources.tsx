import type { JSX } from "preact";
import type { SourceRows } from "../../../report/explanation/model.ts";
import { describeSource } from "../../../report/explanation/sources.ts";
import type { SourceTable } from "../../worker/source-cells.ts";
import { useLanguage, useWords } from "../shared/bench.ts";
import { COMMON } from "../words/common.ts";
import { RUNNING } from "../words/running.ts";
import { shower } from "./cells.ts";
import { Fold } from "./fold.tsx";

const MOST_ROWS = 500;
const MOST_RUNS = 4;

function Cells({ source, table }: { readonly source: SourceRows; readonly table: SourceTable }): JSX.Element {
  const language = useLanguage();
  const [words, common] = [useWords(RUNNING), useWords(COMMON)];
  const show = shower(language);
  const lines = new Set(source.lines);
  const rows = table.rows.filter(
    ({ file, sheet, line }) =>
      file === source.file && sheet === source.sheet && (line === undefined || lines.has(line)),
  );
  const columns = table.columns
    .map((column, at) => ({ ...column, at }))
    .filter(({ at }) => rows.some(({ cells }) => cells[at]));
  return (
    <div class="cells">
      <table class="plain" aria-label={source.file}>
        <tr>
          <th class="number">{words.sourceLine}</th>
          {columns.map(({ name, title, type }) => (
            <th class={type} title={name}>
              {title?.[language] ?? name}
            </th>
          ))}
        </tr>
        {rows.slice(0, MOST_ROWS).map(({ line, cells }) => (
          <tr>
            <td class="number muted">{line}</td>
            {columns.map((column) => (
              <td class={column.type}>{show(cells[column.at], column)}</td>
            ))}
          </tr>
        ))}
      </table>
      {rows.length > MOST_ROWS && <p class="muted">{common.more(rows.length - MOST_ROWS)}</p>}
    </div>
  );
}

interface SourcesProps {
  readonly sources: readonly SourceRows[];
  readonly tables: readonly SourceTable[];
  readonly open?: boolean;
}

export function Sources({ sources, tables, open }: SourcesProps): JSX.Element {
  return (
    <>
      {sources.map((source) => (
        <Fold kind="source" summary={describeSource(source, MOST_RUNS)} open={open}>
          {() => tables.map((table) => table.name === source.table && <Cells source={source} table={table} />)}
        </Fold>
      ))}
    </>
  );
}
