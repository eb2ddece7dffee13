import { basename, dirname } from "node:path";
import { BUILTINS } from "../../builtins/index.ts";
import { printExpression } from "../../interpreter/syntax/print.ts";
import type { VersionEntry } from "../../methodology/amendments.ts";
import { checkMethodology } from "../../methodology/check.ts";
import { consolidate } from "../../methodology/consolidate.ts";
import { type Chosen, choose } from "../../methodology/open.ts";
import { type MethodologySource, pathOf, sourceIn } from "../../methodology/source.ts";
import { isError, type Version } from "../../methodology/version.ts";
import { amendText } from "../../review/amend/amend.ts";
import { examplesFileName } from "../../review/examples/read.ts";
import { type Diagnostic, refusal } from "../../values/diagnostics.ts";
import type { Wording } from "../../values/wording.ts";
import { methodologyPlaces } from "../places.ts";
import { COPY_NAME, type Download, type Draft, type VersionChoice } from "../protocol.ts";
import { chosenOf } from "./choices.ts";
import { type Context, download } from "./context.ts";

export interface DraftAsk {
  readonly draft: Draft;
}

export interface Term {
  readonly name: string;
  readonly title?: Wording;
  /** Its arguments, its type or its clause. */
  readonly detail?: string;
}

/** What the editor offers in formulas. */
export interface Vocabulary {
  readonly names: readonly (Term & { readonly kind: "parameter" | "rule" | "table" | "builtin" })[];
  readonly columns: Readonly<Record<string, readonly Term[]>>;
  /** The table that each subject, or each rule that selects rows, draws on. */
  readonly origins: Readonly<Record<string, string>>;
}

export interface AmendedFile extends Download {
  readonly number: number;
  /** The worked examples that go with a copy, in base64. */
  readonly examples?: string;
}

const base64Of = (bytes: Uint8Array): string => Buffer.from(bytes).toString("base64");

/** The file that the draft began from and the edited text, with the companions of the file's folder. */
function sourcesOf({ key, original, text }: Draft, { setup }: Context): [MethodologySource, MethodologySource] {
  // The file may have been deleted meanwhile, which must not cost the work.
  const place = methodologyPlaces(setup).find((each) => each.key === key);
  const path = place ? pathOf(place.name) : key.slice(key.indexOf(":") + 1);
  const folder = place ? dirname(path) : setup.methodologies;
  return [
    sourceIn(folder, { path: basename(path), bytes: Buffer.from(original, "base64") }),
    sourceIn(folder, { path: COPY_NAME, bytes: Buffer.from(text) }),
  ];
}

export function sidesOfDraft(draft: Draft, context: Context): [Chosen, Chosen] {
  const [source, copy] = sourcesOf(draft, context);
  const [before, { methodology }] = [choose(source, String(draft.base)), choose(copy)];
  return [before, { methodology, pinned: methodology.entries.at(-1)?.number }];
}

export function beginDraft({ key }: VersionChoice, context: Context): Draft {
  const { methodology } = chosenOf({ key }, context);
  const { number: base } = methodology.entries.at(-1) as VersionEntry;
  const text = consolidate(methodology, methodology.version(base));
  const blank = { en: "", ru: "" };
  return { key, original: base64Of(methodology.source.main.bytes), base, text, summary: blank, why: blank };
}

function vocabularyOf({ definition }: Version): Vocabulary {
  const { parameters, lookups, rules, tables, subjects } = definition;
  const signature = (names: readonly string[]): string => (names.length > 0 ? `(${names.join(", ")})` : "");
  const of = (kind: Vocabulary["names"][number]["kind"], terms: readonly Term[]) =>
    terms.map((term) => ({ ...term, kind }));
  const names = [
    ...of(
      "parameter",
      [...parameters.values(), ...lookups.values()].map(({ id, title }) => ({ name: id, title })),
    ),
    ...of(
      "rule",
      [...rules.values()].map(({ id, title, subjects: own }) => ({
        name: id,
        title,
        detail: signature(own.map(({ text }) => text)),
      })),
    ),
    ...of(
      "table",
      [...tables.values()].map(({ name, title }) => ({ name, title })),
    ),
    ...of(
      "builtin",
      [...BUILTINS.values()].map(({ name, help, parameters: own }) => ({
        name,
        title: help,
        detail: signature(own.map((each) => each.name)),
      })),
    ),
  ];
  const columns = [...tables.values()].map(({ name, columns: own }) => [
    name,
    own.map((each) => ({ name: each.name, title: each.title, detail: each.type })),
  ]);
  const selections = [...rules.values()].flatMap(({ id, body }) =>
    "source" in body && !body.result ? [[id, printExpression(body.source.expression)]] : [],
  );
  const origins = [...[...subjects].map(([name, { text }]) => [name, text]), ...selections];
  return { names, columns: Object.fromEntries(columns), origins: Object.fromEntries(origins) };
}

export function checkDraft(
  { draft }: DraftAsk,
  context: Context,
): { diagnostics: readonly Diagnostic[]; vocabulary?: Vocabulary } {
  const { methodology, diagnostics } = checkMethodology(sourcesOf(draft, context)[1]);
  const isSound = methodology && !diagnostics.some(isError);
  return { diagnostics, vocabulary: isSound ? vocabularyOf(methodology.version(methodology.latest)) : undefined };
}

/** What is written in one language stands for both. */
function inEither({ en, ru }: Wording): Wording | undefined {
  const either = en.trim() || ru.trim();
  return either ? { en: either, ru: ru.trim() || either } : undefined;
}

/** The file with the draft appended as its last version. */
export function withDraft(draft: Draft, context: Context): Required<Chosen> {
  const summary = inEither(draft.summary);
  if (!summary) throw refusal("the amendment has no summary", { remedy: "Say in a sentence what it does." });
  const [source, copy] = sourcesOf(draft, context);
  const { text, diff } = amendText(source, copy, { summary, why: inEither(draft.why), draft: true });
  const main = { path: source.main.path, bytes: Buffer.from(text) };
  return { ...choose({ main, companion: source.companion }), pinned: diff.after.number };
}

export function amendedFile({ draft }: DraftAsk, context: Context): AmendedFile {
  const { methodology, pinned: number } = withDraft(draft, context);
  const { main, companion } = methodology.source;
  const examples = companion(examplesFileName(methodology));
  return { ...download(main.path, main.bytes), number, examples: examples && base64Of(examples.bytes) };
}
