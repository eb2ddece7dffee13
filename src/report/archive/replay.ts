import { engineVersion } from "../../archive/engine.ts";
import { summarise } from "../../archive/listing.ts";
import { type ArchivedRun, shortId } from "../../archive/record.ts";
import type { Differences, Replay } from "../../archive/replay.ts";
import { subjectOf } from "./runs.ts";
import { aligned, asLines, counted } from "./text.ts";

const FIGURES_SHOWN = 50;
const WORDING_SHOWN = 5;

function tabulate({ count, listed }: Differences, most: number): string[] {
  const rows = listed.slice(0, most).map(({ output, key, column, archived, replayed }) => {
    const nothing = column === undefined ? "(no row)" : "(empty)";
    return [
      output,
      key.map((cell) => cell ?? "-").join(" "),
      column ?? "status",
      archived ?? nothing,
      replayed ?? nothing,
    ];
  });
  const lines = aligned(["Output", "Row", "Column", "Archived", "Replayed"], rows);
  if (count > most) lines.push(`and ${count - most} more; --format json lists more of them`);
  return lines.map((line) => `  ${line}`);
}

export function describeReplay(run: ArchivedRun, replay: Replay): string {
  const { figures, wording, added, dropped, rows } = replay;
  const { recorded_at, engine: recordedBy } = run.record;
  const isExact = wording.count + added.size + dropped.size === 0;
  const verdict =
    figures.count > 0
      ? [
          `Different: ${counted(figures.count, "difference")} in ${counted(rows, "row")}.`,
          ...tabulate(figures, FIGURES_SHOWN),
        ]
      : [`Identical${isExact ? "" : " in its figures"}: ${counted(rows, "row")}.`];
  return asLines([
    `Run ${shortId(run.id)}: ${subjectOf(summarise(run)).join(", ")}.`,
    `Recorded ${recorded_at} by metodika ${recordedBy}, replayed by ${engineVersion()}.`,
    ...verdict,
    ...(added.size > 0 ? [`New since the run: ${[...added].join(", ")}.`] : []),
    ...(dropped.size > 0 ? [`No longer written: ${[...dropped].join(", ")}.`] : []),
    ...(wording.count > 0
      ? [`Remarks differ in ${counted(wording.count, "cell")}:`, ...tabulate(wording, WORDING_SHOWN)]
      : []),
  ]);
}

export function replayJson({ id, record }: ArchivedRun, replay: Replay): string {
  const { figures, wording, added, dropped, rows } = replay;
  const json = {
    format: 1,
    run_id: id,
    identical: figures.count === 0,
    recorded_by: record.engine,
    replayed_by: engineVersion(),
    rows,
    figures,
    remarks: wording,
    added: [...added],
    dropped: [...dropped],
  };
  return `${JSON.stringify(json, null, 2)}\n`;
}
