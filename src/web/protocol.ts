// What the page asks for. It names things by keys from the catalogue, never by paths.
import type { ReadingOptions } from "../data/dataset.ts";
import type { WrittenPeriod } from "../valuation/period.ts";
import type { Diagnostic } from "../values/diagnostics.ts";
import type { Wording } from "../values/wording.ts";

/** What `serve` was given. */
export interface Setup {
  readonly data?: readonly string[];
  readonly archive?: string;
  readonly methodologies?: string;
  readonly reading?: ReadingOptions;
}

/** Work on an amendment. It carries the file that it began from, so a change on disk cannot alter its meaning. */
export interface Draft {
  readonly key: string;
  /** The file as it was, in base64. */
  readonly original: string;
  /** The file's last version, and its consolidated text as edited. */
  readonly base: number;
  readonly text: string;
  readonly summary: Wording;
  readonly why: Wording;
}

export interface VersionChoice {
  readonly key: string;
  /** Without one, each date gets the version in force on it. */
  readonly version?: number;
}

export type Pair = { readonly draft: Draft } | { readonly before: VersionChoice; readonly after: VersionChoice };

export interface Upload {
  readonly id: string;
  readonly path: string;
}

export interface DataChoice {
  /** A data set of the catalogue; empty for the uploads alone. */
  readonly set: string;
  readonly uploads: readonly Upload[];
  readonly period: WrittenPeriod;
  readonly reading: Omit<ReadingOptions, "mapping">;
}

export interface Download {
  readonly name: string;
  readonly base64: string;
}

export interface Progress {
  readonly done: number;
  readonly total: number;
}

/** One line of a job's answer: any number of `progress`, then one of the others. */
export interface Line<Result> {
  readonly progress?: Progress;
  readonly result?: Result;
  readonly problems?: readonly Diagnostic[];
}

export type Saving =
  | { readonly outcome: "saved"; readonly key: string; readonly file: string; readonly number: number }
  | { readonly outcome: "changed" | "exists"; readonly file: string };

export const TOKEN_HEADER = "x-metodika-token";
export const SCREENS = ["read", "run", "amend", "compare"] as const;
export const UPLOAD_MEGABYTES = 200;
/** What diagnostics call the text in the editor. */
export const COPY_NAME = "(draft)";
