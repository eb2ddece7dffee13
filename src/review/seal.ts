import type { YAMLSeq } from "yaml";
import { yamlLibrary } from "../data/yaml-library.ts";
import type { Chosen } from "../methodology/open.ts";
import { type Seal, sealOf } from "../methodology/seals.ts";
import { type Diagnostic, Refusal, refusal } from "../values/diagnostics.ts";

export interface Sealed {
  readonly version: number;
  /** `kept`: it was already sealed, and the seal holds. */
  readonly outcome: "sealed" | "kept" | "replaced" | "draft";
  readonly fingerprint?: string;
  /** How the seal that was replaced had been broken. */
  readonly breaks: readonly Diagnostic[];
}

export interface Sealing {
  readonly versions: readonly Sealed[];
  /** The whole of the seals file. Undefined if it needs no change. */
  readonly text?: string;
}

const EMPTY = `# Written by "metodika seal". Keep it beside the methodology, and do not edit it.
format: 1
seals: []
`;

function withSeals(text: string, seals: readonly Seal[]): string {
  const document = yamlLibrary().parseDocument(text, { schema: "failsafe" });
  const list = document.get("seals") as YAMLSeq<{ get(key: string): unknown }>;
  list.flow = false;
  for (const seal of seals) {
    const position = list.items.findIndex((item) => Number(item.get("version")) === seal.version);
    const node = document.createNode({ ...seal, version: String(seal.version) });
    document.setIn(["seals", position < 0 ? list.items.length : position], node);
  }
  return document.toString({ lineWidth: 0, blockQuote: "literal" });
}

/** Seals the version that is pinned, or else every approved one. Without `replace`, a broken seal is refused. */
export function sealVersions({ methodology, pinned }: Chosen, replace = false): Sealing {
  const { entries, seals, latest } = methodology;
  const vanished = [...seals.byVersion.keys()].filter(
    (sealed) => !entries.some(({ number, draft }) => number === sealed && !draft),
  );
  if (vanished.length > 0) throw new Refusal(vanished.flatMap((number) => seals.checkEntry(number, entries)));
  const written: Seal[] = [];
  const versions = entries
    .filter(({ number }) => number === (pinned ?? number))
    .map(({ number, draft }): Sealed => {
      if (draft && pinned !== undefined)
        throw refusal(`version ${number} is a draft`, {
          remedy: 'Once it is approved, give it its dates and remove "draft".',
        });
      if (draft) return { version: number, outcome: "draft", breaks: [] };
      const version = methodology.version(number);
      version.refuseIfFaulty();
      const breaks = [...seals.checkEntry(number, entries), ...seals.checkMeaning(version)];
      if (breaks.length > 0 && !replace) throw new Refusal(breaks);
      const seal = sealOf(version, number === latest);
      const outcome = breaks.length > 0 ? "replaced" : seals.byVersion.has(number) ? "kept" : "sealed";
      if (outcome !== "kept") written.push(seal);
      return { version: number, outcome, fingerprint: seal.fingerprint, breaks };
    });
  return { versions, text: written.length > 0 ? withSeals(seals.file?.text ?? EMPTY, written) : undefined };
}
