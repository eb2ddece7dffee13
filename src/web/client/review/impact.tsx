import type { JSX } from "preact";
import { showCell, showNumber } from "../../../report/documents/locale.ts";
import type { NamedTable } from "../../../report/tables/table.ts";
import type { Pair } from "../../protocol.ts";
import type { ShownImpact } from "../../worker/reviewing.ts";
import { perform } from "../shared/api.ts";
import { isReady, useBench, useLanguage, useWords } from "../shared/bench.ts";
import { DownloadButton } from "../shared/controls.tsx";
import { DataControls } from "../shared/data-controls.tsx";
import { useJob } from "../shared/hooks.ts";
import { Problems, Status } from "../shared/status.tsx";
import { COMMON } from "../words/common.ts";
import { REVIEWING } from "../words/reviewing.ts";

const MOST_ROWS = 40;
const PAUSE_MS = 200;

function Table({
  table: { name, columns, rows },
  note,
}: {
  readonly table: NamedTable;
  readonly note?: string;
}): JSX.Element {
  const language = useLanguage();
  const common = useWords(COMMON);
  const { set, period } = useBench().data;
  const isOneDay = columns[0]?.type === "date" && period.date !== undefined && !set.startsWith("archive:");
  const shown = [...columns.entries()].slice(Number(isOneDay));
  return (
    <div class="cells">
      <table class="plain">
        <caption>{note ? `${name}: ${note}` : name}</caption>
        <tr>
          {shown.map(([, column]) => (
            <th class={column.type}>{column.name}</th>
          ))}
        </tr>
        {rows.slice(0, MOST_ROWS).map((row) => (
          <tr>
            {shown.map(([at, { type }]) => (
              <td class={type}>{showCell(row[at], type, language)}</td>
            ))}
          </tr>
        ))}
      </table>
      {rows.length > MOST_ROWS && <p class="muted">{common.more(rows.length - MOST_ROWS)}</p>}
    </div>
  );
}

function Figures({ impact }: { readonly impact: ShownImpact }): JSX.Element {
  const language = useLanguage();
  const words = useWords(REVIEWING);
  const { counts, largest, totals, causes, hasFailures, warnings } = impact;
  const isMoved = counts.some(({ changed }) => changed > 0);
  return (
    <>
      <ul class="counts">
        {counts.map(({ title, changed, compared }) => (
          <li class={changed > 0 ? "moved" : undefined}>
            <b>{title}</b> {words.changedRows(showNumber(changed, language), showNumber(compared, language))}
          </li>
        ))}
      </ul>
      {hasFailures && <p class="notice warning">{words.failures}</p>}
      <Problems problems={warnings} />
      {largest.map((table) => (
        <Table table={table} note={words.largest} />
      ))}
      {isMoved && totals.map((table) => <Table table={table} />)}
      {isMoved && (
        <div class="causes">
          <Table table={causes} />
        </div>
      )}
    </>
  );
}

/** Without a pair, it waits for one. */
export function ImpactSection({ pair }: { readonly pair?: Pair }): JSX.Element {
  const language = useLanguage();
  const words = useWords(REVIEWING);
  const { data } = useBench();
  const ask = pair && isReady(data) ? { pair, data, language } : undefined;
  const job = useJob("impact", ask, PAUSE_MS);
  return (
    <section aria-label={words.impact}>
      <h2>{words.impact}</h2>
      <div class="fields">
        <DataControls />
      </div>
      {!isReady(data) && <p class="muted">{words.needsData}</p>}
      {job.result ? <Figures impact={job.result} /> : <Status work={job} />}
      {ask && job.result?.counts.some(({ changed }) => changed > 0) && (
        <div class="fields">
          <DownloadButton label={words.allRows} make={(listening) => perform("impactWorkbook", ask, listening)} />
        </div>
      )}
    </section>
  );
}
