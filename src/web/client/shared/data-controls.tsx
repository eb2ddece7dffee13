import type { JSX } from "preact";
import { showCell } from "../../../report/documents/locale.ts";
import type { WrittenPeriod } from "../../../valuation/period.ts";
import { RUNNING } from "../words/running.ts";
import { useBench, useLanguage, useWords } from "./bench.ts";
import { DateField, Select } from "./controls.tsx";

/** Which data, and for which days. Every screen that values shares the choice. */
export function DataControls(): JSX.Element {
  const language = useLanguage();
  const words = useWords(RUNNING);
  const { catalogue, methodology, data, setData } = useBench();
  const { set, period, uploads } = data;
  const example = catalogue.examples.find(({ id }) => id === methodology.id);
  const isExample = (key: string): boolean => key.startsWith("example:");
  const isRange = period.date === undefined;
  const added = uploads.length > 0 ? ` + ${words.files.toLowerCase()} (${uploads.length})` : "";
  const day = (name: keyof WrittenPeriod): JSX.Element => (
    <DateField
      label={words[name]}
      value={period[name] ?? ""}
      onChange={(value) => setData({ period: { ...period, [name]: value } })}
    />
  );
  const toggled = (): WrittenPeriod => {
    if (isRange) return { date: period.to ?? "" };
    return example && isExample(set) ? { from: example.from, to: example.to } : { from: period.date, to: period.date };
  };
  const choose = (key: string): void =>
    setData(isExample(key) ? { set: key, period: { date: example?.date } } : { set: key });
  return (
    <>
      <Select label={words.data} value={set} onChange={choose}>
        {catalogue.data && <option value="given">{catalogue.data.join(", ") + added}</option>}
        {example && <option value={`example:${example.name}`}>{words.example + added}</option>}
        <option value="">{words.uploadsOnly}</option>
        {catalogue.runs.length > 0 && (
          <optgroup label={words.archive}>
            {catalogue.runs.map(({ run_id, number, methodology: id, versions, from, to }) => {
              const dates = [...new Set([from, to])].map((date) => showCell(date, "date", language)).join(" – ");
              return (
                <option
                  value={`archive:${run_id}`}
                >{`${words.archived(number)}, ${dates}, ${id}@${versions.join(", ")}`}</option>
              );
            })}
          </optgroup>
        )}
      </Select>
      {!set.startsWith("archive:") && (
        <>
          {day(isRange ? "from" : "date")}
          {isRange && day("to")}
          <label class="check">
            <input type="checkbox" checked={isRange} onChange={() => setData({ period: toggled() })} />
            {words.range}
          </label>
        </>
      )}
    </>
  );
}
