import type { ComponentChildren, JSX } from "preact";
import { showCell } from "../../../report/documents/locale.ts";
import type { Language } from "../../../values/wording.ts";
import type { Download } from "../../protocol.ts";
import type { ListedMethodology, ListedVersion } from "../../worker/catalogue.ts";
import { COMMON } from "../words/common.ts";
import { type Listening, offer } from "./api.ts";
import { useBench, useLanguage, useWords } from "./bench.ts";
import { inIso, isWholeDate } from "./dates.ts";
import { useWork } from "./hooks.ts";
import { Status } from "./status.tsx";

interface FieldProps {
  readonly label: string;
  readonly value: string;
  onChange(value: string): void;
}

export function Select({
  label,
  value,
  onChange,
  children,
}: FieldProps & { readonly children: ComponentChildren }): JSX.Element {
  return (
    <label class="field">
      <span>{label}</span>
      <select aria-label={label} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {children}
      </select>
    </label>
  );
}

export function TextField({ label, value, onChange }: FieldProps): JSX.Element {
  return (
    <label class="field">
      <span>{label}</span>
      <input type="text" value={value} onInput={(event) => onChange(event.currentTarget.value)} />
    </label>
  );
}

export function DateField({ label, value, onChange }: FieldProps): JSX.Element {
  const language = useLanguage();
  return (
    <label class="field">
      <span>{label}</span>
      <input
        type="text"
        class="day"
        placeholder={COMMON[language].dateForm}
        value={isWholeDate(value) ? showCell(value, "date", language) : value}
        onInput={(event) => onChange(inIso(event.currentTarget.value))}
      />
    </label>
  );
}

export function Search({ label, value, onChange }: FieldProps): JSX.Element {
  return (
    <input
      type="search"
      aria-label={label}
      placeholder={label}
      value={value}
      onInput={(event) => onChange(event.currentTarget.value)}
    />
  );
}

interface SwitchProps<Value> {
  readonly label: string;
  readonly value: Value;
  readonly options: readonly (readonly [Value, string])[];
  onChange(value: Value): void;
}

export function Switch<Value>({ label, value, options, onChange }: SwitchProps<Value>): JSX.Element {
  return (
    <fieldset class="switch" aria-label={label}>
      {options.map(([option, title]) => (
        <button type="button" aria-pressed={option === value} onClick={() => onChange(option)}>
          {title}
        </button>
      ))}
    </fieldset>
  );
}

export function whenInForce({ draft, effective }: ListedVersion, language: Language): string {
  if (draft) return COMMON[language].draft;
  return effective ? COMMON[language].since(showCell(effective, "date", language)) : "";
}

export function VersionOptions({ of }: { readonly of: ListedMethodology }): JSX.Element {
  const language = useLanguage();
  return (
    <>
      {of.versions.map((version) => (
        <option value={version.number}>
          {[COMMON[language].version(version.number), whenInForce(version, language)].filter(Boolean).join(", ")}
        </option>
      ))}
    </>
  );
}

export function MethodologyOptions(): JSX.Element {
  const language = useLanguage();
  const words = useWords(COMMON);
  const { methodologies } = useBench().catalogue;
  const group = (label: string, listed: readonly ListedMethodology[]): JSX.Element | false =>
    listed.length > 0 && (
      <optgroup label={label}>
        {listed.map(({ key, own, file, id, title }) => (
          <option key={key} value={key}>{`${own ? file : id} — ${title[language]}`}</option>
        ))}
      </optgroup>
    );
  return (
    <>
      {group(
        words.own,
        methodologies.filter(({ own }) => own),
      )}
      {group(
        words.bundled,
        methodologies.filter(({ own }) => !own),
      )}
    </>
  );
}

interface DownloadProps {
  readonly label: string;
  readonly disabled?: boolean;
  make(listening: Listening): Promise<Download>;
}

export function DownloadButton({ label, disabled, make }: DownloadProps): JSX.Element {
  const [work, start] = useWork<void>();
  return (
    <>
      <button type="button" disabled={disabled} onClick={() => start((listening) => make(listening).then(offer))}>
        {label}
      </button>
      <Status work={work} />
    </>
  );
}

/** A document from the report writers, which escape every piece of users' text. */
export function Paper({ html }: { readonly html: string }): JSX.Element {
  return <div class="paper" dangerouslySetInnerHTML={{ __html: html }} />;
}
