import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Language } from "../../../values/wording.ts";
import type { DataChoice, SCREENS, VersionChoice } from "../../protocol.ts";
import type { Catalogue, ListedMethodology } from "../../worker/catalogue.ts";

import { isWholeDate } from "./dates.ts";

export type Screen = (typeof SCREENS)[number];

/** What every screen shares. */
export interface Bench {
  readonly catalogue: Catalogue;
  readonly methodology: ListedMethodology;
  readonly data: DataChoice;
  setData(change: Partial<DataChoice>): void;
  /** Lists the methodologies again, and turns to this version. */
  showSaved(saved: Required<VersionChoice>): void;
  readonly saved?: Required<VersionChoice>;
}

export const BenchContext = createContext<Bench | undefined>(undefined);
export const LanguageContext = createContext<Language>("en");

export const useBench = (): Bench => useContext(BenchContext) as Bench;
export const useLanguage = (): Language => useContext(LanguageContext);

export function useWords<Words>(words: Readonly<Record<Language, Words>>): Words {
  return words[useLanguage()];
}

export function isReady({ set, uploads, period }: DataChoice): boolean {
  if (set.startsWith("archive:")) return true;
  return (
    (set !== "" || uploads.length > 0) &&
    (isWholeDate(period.date) || [period.from, period.to].every((end) => isWholeDate(end)))
  );
}
