// What is kept of one run. A record read from the disk is untrusted: `parseRecord` checks every field.
import { parseDay } from "../values/dates.ts";
import { refusal } from "../values/diagnostics.ts";
import type { Language } from "../values/wording.ts";

export const ARCHIVE_FORMAT = 1;

/** Names an object by its bytes. */
export interface Stored {
  readonly sha256: string;
  readonly size: number;
}

/** `name` is only ever shown and matched: it is never opened. */
export interface StoredFile extends Stored {
  readonly name: string;
}

export interface StoredRows extends Stored {
  readonly output: string;
  readonly rows: number;
  /** Rows that are `error`, `unpriced` or `incomplete`. */
  readonly failed: number;
}

export interface StoredDay {
  readonly date: string;
  readonly version: number;
  readonly results: readonly StoredRows[];
}

export interface RunContents {
  readonly engine: string;
  readonly methodology: {
    readonly id: string;
    readonly pinned: number | null;
    readonly file: StoredFile;
    /** `path` is what the methodology calls it. */
    readonly companions: readonly (StoredFile & { readonly path: string; readonly bundled: boolean })[];
    readonly versions: readonly {
      readonly number: number;
      readonly draft: boolean;
      readonly fingerprint: string;
      readonly text: Stored;
    }[];
  };
  readonly period: { readonly from: string; readonly to: string; readonly single: boolean };
  readonly parameters: readonly { readonly name: string; readonly value: string }[];
  readonly language: Language;
  readonly reading: {
    readonly encoding: string | null;
    readonly decimal: "point" | "comma" | null;
    readonly date_order: "dmy" | "mdy" | null;
    readonly mapping: StoredFile | null;
  };
  /** `from_run` is set on results that were taken from the archive. */
  readonly inputs: readonly (StoredFile & { readonly from_run: string | null })[];
  readonly outputs: readonly { readonly name: string; readonly key: readonly string[] }[];
  readonly days: readonly StoredDay[];
  readonly warnings: readonly string[];
}

export interface RunRecord extends RunContents {
  readonly format: number;
  readonly number: number;
  /** The id of the run before it. */
  readonly after: string | null;
  readonly recorded_at: string;
}

export interface ArchivedRun {
  /** The SHA-256 of the record, and so of everything that it names and of every run before it. */
  readonly id: string;
  readonly record: RunRecord;
}

export function isHash(text: unknown): text is string {
  return typeof text === "string" && /^[0-9a-f]{64}$/.test(text);
}

export function shortId(id: string): string {
  return id.slice(0, 12);
}

type Shape = ((value: unknown) => boolean) | readonly [Shape] | { readonly [key: string]: Shape };

/** The path to the first field that does not fit. */
function misfit(value: unknown, shape: Shape, path: string): string | undefined {
  if (typeof shape === "function") return shape(value) ? undefined : path;
  if (typeof value !== "object" || value === null || Array.isArray(value) !== Array.isArray(shape)) return path;
  const fields = value as Record<string, unknown>;
  const shapes = shape as Record<string, Shape>;
  for (const key of Object.keys(Array.isArray(value) ? fields : shapes)) {
    const found = misfit(fields[key], shapes[Array.isArray(value) ? 0 : key] as Shape, path ? `${path}.${key}` : key);
    if (found !== undefined) return found;
  }
  return undefined;
}

const text: Shape = (value) => typeof value === "string";
const flag: Shape = (value) => typeof value === "boolean";
const count: Shape = (value) => Number.isSafeInteger(value) && (value as number) >= 0;
const day: Shape = (value) => typeof value === "string" && parseDay(value) !== undefined;
const moment: Shape = (value) => typeof value === "string" && /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/.test(value);

function oneOf(...allowed: unknown[]): Shape {
  return (value) => allowed.includes(value);
}

function orNull(shape: Shape): Shape {
  return (value) => value === null || misfit(value, shape, "") === undefined;
}

const STORED = { sha256: isHash, size: count };
const FILE = { ...STORED, name: text };
const RECORD: Record<keyof RunRecord, Shape> = {
  format: oneOf(ARCHIVE_FORMAT),
  number: count,
  after: orNull(isHash),
  recorded_at: moment,
  engine: text,
  methodology: {
    id: text,
    pinned: orNull(count),
    file: FILE,
    companions: [{ ...FILE, path: text, bundled: flag }],
    versions: [{ number: count, draft: flag, fingerprint: text, text: STORED }],
  },
  period: { from: day, to: day, single: flag },
  parameters: [{ name: text, value: text }],
  language: oneOf("en", "ru"),
  reading: {
    encoding: orNull(text),
    decimal: oneOf("point", "comma", null),
    date_order: oneOf("dmy", "mdy", null),
    mapping: orNull(FILE),
  },
  inputs: [{ ...FILE, from_run: orNull(isHash) }],
  outputs: [{ name: text, key: [text] }],
  days: [{ date: day, version: count, results: [{ ...STORED, output: text, rows: count, failed: count }] }],
  warnings: [text],
};

export const RESTORE = "Restore it from a copy of the archive. To list all the damage: metodika verify";

export function parseStoredJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    return undefined;
  }
}

export function parseRecord(bytes: Uint8Array, file: string): RunRecord {
  const json = parseStoredJson(bytes);
  const format = (json as Partial<RunRecord> | null | undefined)?.format;
  if (typeof format === "number" && format > ARCHIVE_FORMAT) {
    throw refusal(`the run is in archive format ${format}, and this release reads format ${ARCHIVE_FORMAT}`, {
      file,
      remedy: "Use a later release of metodika.",
    });
  }
  const field = misfit(json, RECORD, "");
  if (field === undefined) return json as RunRecord;
  throw refusal(`this is not a run's record${field && `: its ${field} is absent or wrong`}`, { file, remedy: RESTORE });
}

/** Every object that a record names, with what it is in words. */
export function objectsOf({ methodology, reading, inputs, days }: RunContents): StoredFile[] {
  return [
    methodology.file,
    ...methodology.companions,
    ...methodology.versions.map(({ number, text }) => ({ ...text, name: `the text of version ${number}` })),
    ...(reading.mapping ? [reading.mapping] : []),
    ...inputs,
    ...days.flatMap(({ date, results }) => results.map((rows) => ({ ...rows, name: `${rows.output} of ${date}` }))),
  ];
}
