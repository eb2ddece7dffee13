import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { VersionChoice } from "../protocol.ts";
import type { ListedMethodology } from "../worker/catalogue.ts";
import { ChangeList } from "./review/changes.tsx";
import { ImpactSection } from "./review/impact.tsx";
import { PackageButtons } from "./review/package.tsx";
import { useBench, useLanguage, useWords } from "./shared/bench.ts";
import { MethodologyOptions, Paper, Select, VersionOptions } from "./shared/controls.tsx";
import { useJob } from "./shared/hooks.ts";
import { Problems, Status } from "./shared/status.tsx";
import { COMMON } from "./words/common.ts";
import { REVIEWING } from "./words/reviewing.ts";

interface SideProps {
  readonly label: string;
  readonly side: VersionChoice;
  onChange(side: VersionChoice): void;
}

function lastOf({ key, versions }: ListedMethodology): VersionChoice {
  return { key, version: versions.at(-1)?.number };
}

/** The approved text that the last version replaced, or would replace. */
function replacedIn({ key, versions }: ListedMethodology): VersionChoice {
  return { key, version: (versions.slice(0, -1).findLast(({ draft }) => !draft) ?? versions[0])?.number };
}

function Side({ label, side, onChange }: SideProps): JSX.Element {
  const words = useWords(COMMON);
  const { catalogue, methodology } = useBench();
  const listed = (key: string): ListedMethodology =>
    catalogue.methodologies.find((each) => each.key === key) ?? methodology;
  const named = (what: string): string => `${label}: ${what.toLowerCase()}`;
  return (
    <div class="side">
      <Select label={named(words.methodology)} value={side.key} onChange={(key) => onChange(lastOf(listed(key)))}>
        <MethodologyOptions />
      </Select>
      <Select
        label={named(words.versionLabel)}
        value={String(side.version)}
        onChange={(version) => onChange({ ...side, version: Number(version) })}
      >
        <VersionOptions of={listed(side.key)} />
      </Select>
    </div>
  );
}

export function CompareScreen(): JSX.Element {
  const language = useLanguage();
  const [words, common] = [useWords(REVIEWING), useWords(COMMON)];
  const { methodology } = useBench();
  const [before, setBefore] = useState(replacedIn(methodology));
  const [after, setAfter] = useState(lastOf(methodology));
  const pair = { before, after };
  const listing = useJob("changes", { pair, language });
  const differs = Boolean(listing.result?.changes.length);
  const table = useJob("comparison", differs ? { pair, language } : undefined);
  return (
    <section class="screen" aria-label={common.screens.compare}>
      <div class="toolbar">
        <Side label={words.before} side={before} onChange={setBefore} />
        <Side label={words.after} side={after} onChange={setAfter} />
        <span class="last" />
        <PackageButtons pair={pair} disabled={!differs} />
      </div>
      <div class="split">
        <section class="desk" aria-label={words.sideBySide}>
          <Status work={listing} />
          {listing.result && !differs && <p class="notice">{words.same}</p>}
          {table.result ? <Paper html={table.result} /> : <Status work={table} />}
        </section>
        <aside class="review" aria-label={words.review}>
          <Problems problems={listing.result?.warnings} />
          <ChangeList changes={listing.result?.changes ?? []} />
          <ImpactSection pair={differs ? pair : undefined} />
        </aside>
      </div>
    </section>
  );
}
