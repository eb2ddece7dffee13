import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Diagnostic } from "../../../values/diagnostics.ts";
import type { Draft } from "../../protocol.ts";
import { ChangeList } from "../review/changes.tsx";
import { ImpactSection } from "../review/impact.tsx";
import { useBench, useLanguage, useWords } from "../shared/bench.ts";
import { Search, Switch } from "../shared/controls.tsx";
import { useJob, useLast, useStored } from "../shared/hooks.ts";
import { Problems, Status } from "../shared/status.tsx";
import { COMMON } from "../words/common.ts";
import { REVIEWING } from "../words/reviewing.ts";
import { Editor } from "./editor.tsx";
import { ExamplesSection } from "./examples.tsx";
import { Form } from "./form.tsx";
import { SheetSection } from "./sheet.tsx";

const PAUSE_MS = 250;
const BLANK = { en: "", ru: "" };

interface DeskProps {
  readonly draft: Draft;
  /** A draft of the file as it is now. */
  readonly fresh?: Draft;
  readonly isKept: boolean;
  onChange(draft?: Draft): void;
  onSaved(): void;
}

function Desk({ draft, fresh, isKept, onChange, onSaved }: DeskProps): JSX.Element {
  const language = useLanguage();
  const [words, common] = [useWords(REVIEWING), useWords(COMMON)];
  const { methodology, saved } = useBench();
  const [view, setView] = useState<"parameters" | "steps" | "yaml" | "sheet">("parameters");
  const [query, setQuery] = useState("");
  const [visited, setVisited] = useState<Diagnostic>();
  const [discards, setDiscards] = useState(0);
  const isForm = view === "parameters" || view === "steps";
  const isStale = fresh !== undefined && fresh.original !== draft.original;
  const isEdited = isStale || draft.text !== fresh?.text;

  // The sheet's words change no figure, so typing them computes nothing again.
  const bare = { ...draft, summary: BLANK, why: BLANK };
  const check = useJob("checkDraft", { draft: bare }, PAUSE_MS);
  const vocabulary = useLast(check.result?.vocabulary);
  const diagnostics = useLast(check.result?.diagnostics) ?? [];
  const listing = useJob(
    "changes",
    check.result?.vocabulary && isEdited ? { pair: { draft: bare }, language } : undefined,
  );
  const changes = useLast(listing.result?.changes) ?? [];
  const isSound = Boolean(listing.result?.changes.length);
  const isPending = check.phase === "busy" || listing.phase === "busy";
  const hasErrors = diagnostics.some(({ severity }) => severity === "error");
  const hasChanges = isEdited && changes.length > 0;

  const edit = (change: Partial<Draft>): void => onChange({ ...draft, ...change });
  const discard = (): void => {
    if (!confirm(words.confirmDiscard)) return;
    onChange(undefined);
    setDiscards(discards + 1);
    if (view === "sheet") setView("parameters");
  };
  const visit = (diagnostic: Diagnostic): void => {
    setView("yaml");
    setVisited({ ...diagnostic });
  };
  return (
    <section class="split" aria-label={common.screens.amend}>
      <div class="screen">
        <div class="bar">
          <Switch
            label={words.view}
            value={view}
            options={
              [
                ["parameters", words.parameters],
                ["steps", words.steps],
                ["yaml", "YAML"],
              ] as const
            }
            onChange={setView}
          />
          {isForm && <Search label={words.find} value={query} onChange={setQuery} />}
          {view === "yaml" && <span class="muted">{words.editorHelp}</span>}
          <span class="last" />
          {isEdited && (
            <button type="button" class="link" onClick={discard}>
              {words.discard}
            </button>
          )}
          {isEdited && view !== "sheet" && (
            <button type="button" class="primary" onClick={() => setView("sheet")}>
              {words.toSheet}
            </button>
          )}
        </div>
        {view === "sheet" && <SheetSection {...{ draft, isSound, onSaved }} onChange={edit} />}
        {isForm && (
          <Form
            key={discards}
            text={draft.text}
            originalText={isStale ? undefined : fresh?.text}
            shown={view}
            query={query}
            onChange={(text) => edit({ text })}
          />
        )}
        {view === "yaml" && (
          <Editor
            text={draft.text}
            diagnostics={check.result?.diagnostics}
            {...{ vocabulary, visited }}
            onChange={(text) => edit({ text })}
          />
        )}
        <footer>{[words.amending(draft.base), isEdited && isKept && words.unsaved].filter(Boolean).join(" · ")}</footer>
      </div>
      <aside class="review" aria-label={words.review} aria-busy={isPending}>
        {!isKept && <p class="notice error">{words.notKept}</p>}
        {isStale && <p class="notice warning">{words.stale}</p>}
        {saved?.key === draft.key && saved.version === draft.base && !isEdited && (
          <p class="notice good" role="status">
            {words.saved(saved.version, methodology.file)}
          </p>
        )}
        {[check, listing].map((job) => job.phase !== "busy" && <Status work={job} />)}
        {diagnostics.length > 0 && (
          <section aria-label={words.problems}>
            <h2>{words.problems}</h2>
            <Problems problems={diagnostics} onVisit={visit} />
          </section>
        )}
        {!hasErrors && !hasChanges && <p class="muted">{isPending && isEdited ? common.working : words.noChanges}</p>}
        {!hasErrors && hasChanges && (
          <>
            <ChangeList changes={changes} />
            <ExamplesSection draft={isSound ? bare : undefined} />
            <ImpactSection pair={isSound ? { draft: bare } : undefined} />
          </>
        )}
      </aside>
    </section>
  );
}

export function AmendScreen(): JSX.Element {
  const { key } = useBench().methodology;
  const [unsaved, keep, isKept] = useStored<Draft>(`draft.${key}`, true);
  const beginning = useJob("beginDraft", { key });
  const draft = unsaved ?? beginning.result;
  if (!draft || beginning.phase === "busy")
    return (
      <div class="empty">
        <Status work={beginning} />
      </div>
    );
  const onSaved = (): void => {
    keep(undefined);
    beginning.again();
  };
  return <Desk draft={draft} fresh={beginning.result} isKept={isKept} onChange={keep} onSaved={onSaved} />;
}
