import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Draft, Saving } from "../../protocol.ts";
import { PackageButtons } from "../review/package.tsx";
import { perform, post } from "../shared/api.ts";
import { useBench, useLanguage, useWords } from "../shared/bench.ts";
import { DownloadButton, TextField } from "../shared/controls.tsx";
import { useWork } from "../shared/hooks.ts";
import { Status } from "../shared/status.tsx";
import { REVIEWING } from "../words/reviewing.ts";

interface SheetProps {
  readonly draft: Draft;
  /** It has been checked, and changes something. */
  readonly isSound: boolean;
  onChange(change: Partial<Draft>): void;
  onSaved(): void;
}

export function SheetSection({ draft, isSound, onChange, onSaved }: SheetProps): JSX.Element {
  const language = useLanguage();
  const words = useWords(REVIEWING);
  const { catalogue, methodology, showSaved } = useBench();
  const { folder } = catalogue;
  const [file, setFile] = useState(methodology.file);
  const [saving, start] = useWork<Saving>();
  // The button that leads here is gone, and the focus with it.
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => heading.current?.focus(), []);
  const hasSummary = Boolean(draft.summary.en.trim() || draft.summary.ru.trim());
  const disabled = !isSound || !hasSummary;
  const save = (): void =>
    start(async (listening) => {
      const result = await post<Saving>("drafts", JSON.stringify({ draft, file: file.trim() }), listening);
      if (result.outcome !== "saved") return result;
      onSaved();
      showSaved({ key: result.key, version: result.number });
      return result;
    });
  const languages = language === "ru" ? (["ru", "en"] as const) : (["en", "ru"] as const);
  const refused = saving.result?.outcome === "saved" ? undefined : saving.result;
  return (
    <section class="sheet" aria-label={words.sheet}>
      <h2 ref={heading} tabIndex={-1}>
        {words.sheet}
      </h2>
      <div class="wordings">
        {(["summary", "why"] as const).map((part) =>
          languages.map((each) => (
            <TextField
              label={words[part][each]}
              value={draft[part][each]}
              onChange={(text) => onChange({ [part]: { ...draft[part], [each]: text } })}
            />
          )),
        )}
      </div>
      <p class="muted">{words.needsSummary}</p>
      {folder === undefined && <p class="notice">{words.noFolder}</p>}
      {folder !== undefined && !methodology.own && <p class="muted">{words.copyNote(folder)}</p>}
      {folder !== undefined && (
        <div class="fields">
          <TextField label={words.fileName} value={file} onChange={setFile} />
          <button type="button" class="primary" disabled={disabled || saving.phase === "busy"} onClick={save}>
            {words.save}
          </button>
        </div>
      )}
      <Status work={saving} />
      {refused && (
        <p class="notice error" role="alert">
          {words[refused.outcome](refused.file)}
        </p>
      )}
      <div class="fields">
        <DownloadButton
          label={words.downloadFile}
          disabled={disabled}
          make={(listening) => perform("amendedFile", { draft }, listening)}
        />
        <PackageButtons pair={{ draft }} disabled={disabled} />
      </div>
    </section>
  );
}
