import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { VersionChoice } from "../../protocol.ts";
import { isReady, useBench, useLanguage, useWords } from "../shared/bench.ts";
import { Select, VersionOptions } from "../shared/controls.tsx";
import { DataControls } from "../shared/data-controls.tsx";
import { useJob } from "../shared/hooks.ts";
import { Status } from "../shared/status.tsx";
import { COMMON } from "../words/common.ts";
import { RUNNING } from "../words/running.ts";
import { FilesPanel, useUploading } from "./files.tsx";
import { ResultsView } from "./results.tsx";

const AS_ARCHIVED = "archived";

export function RunScreen({ hidden }: { readonly hidden: boolean }): JSX.Element {
  const language = useLanguage();
  const [words, common] = [useWords(RUNNING), useWords(COMMON)];
  const { methodology: listed, data } = useBench();
  const isArchived = data.set.startsWith("archive:");
  const [picked, setPicked] = useState<{ isArchived: boolean; version: string }>();
  const version = picked?.isArchived === isArchived ? picked.version : isArchived ? AS_ARCHIVED : "";
  const methodology: VersionChoice =
    version === AS_ARCHIVED ? { key: data.set } : { key: listed.key, version: version ? Number(version) : undefined };

  // Results show only while the controls above them say what they are of. An example is small, and runs unasked.
  const settings = JSON.stringify([methodology, data]);
  const [started, setStarted] = useState<string>();
  const isWanted = isReady(data) && (started === settings || data.set.startsWith("example:"));
  const ask = { methodology, data, language };
  const job = useJob("run", isWanted ? ask : undefined);

  const [filesShown, showFiles] = useState(false);
  const uploading = useUploading(() => showFiles(true));
  const submit = (event: Event): void => {
    event.preventDefault();
    setStarted(settings);
    showFiles(false);
    job.again();
  };
  return (
    <section
      class="screen"
      aria-label={common.screens.run}
      hidden={hidden}
      onDragOver={(event) => event.preventDefault()}
      onDrop={uploading.drop}
    >
      <form class="toolbar" onSubmit={submit}>
        <DataControls />
        <Select
          label={common.versionLabel}
          value={version}
          onChange={(value) => setPicked({ isArchived, version: value })}
        >
          {isArchived && <option value={AS_ARCHIVED}>{words.asArchived}</option>}
          <option value="">{words.inForce}</option>
          <VersionOptions of={listed} />
        </Select>
        <button type="submit" class="primary" disabled={!isReady(data)}>
          {words.run}
        </button>
        <button type="button" class="last" aria-expanded={filesShown} onClick={() => showFiles(!filesShown)}>
          {words.files}
        </button>
      </form>
      {(filesShown || (data.set === "" && data.uploads.length === 0)) && (
        <FilesPanel methodology={methodology} uploading={uploading} />
      )}
      {job.result ? (
        <ResultsView results={job.result} ask={ask} />
      ) : (
        <div class="empty">{job.phase === "idle" ? <p class="muted">{words.prompt}</p> : <Status work={job} />}</div>
      )}
    </section>
  );
}
