import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Language } from "../../values/wording.ts";
import { type DataChoice, SCREENS, type VersionChoice } from "../protocol.ts";
import type { Catalogue, ListedMethodology } from "../worker/catalogue.ts";
import { AmendScreen } from "./amend/screen.tsx";
import { CompareScreen } from "./compare.tsx";
import { ReadScreen } from "./read/screen.tsx";
import { RunScreen } from "./run/screen.tsx";
import { type Bench, BenchContext, LanguageContext, type Screen, useLanguage, useWords } from "./shared/bench.ts";
import { MethodologyOptions, Select, Switch } from "./shared/controls.tsx";
import { useJob, useLast, useStored } from "./shared/hooks.ts";
import { Problems, Status } from "./shared/status.tsx";
import { COMMON } from "./words/common.ts";

const LANGUAGES = [
  ["en", "EN"],
  ["ru", "RU"],
] as const;
const FIRST_SHOWN = "kase-current";

const screenInAddress = (): Screen => SCREENS.find((name) => location.pathname === `/${name}`) ?? "run";

function useScreen(): [Screen, (screen: Screen) => void] {
  const [screen, setScreen] = useState(screenInAddress);
  useEffect(() => addEventListener("popstate", () => setScreen(screenInAddress())), []);
  const go = (next: Screen): void => {
    history.pushState(null, "", `/${next}`);
    setScreen(next);
  };
  return [screen, go];
}

/** An example suits one methodology only; a person's own data stay chosen when the methodology changes. */
function dataFor({ examples, data }: Catalogue, { id }: ListedMethodology, chosen?: DataChoice): DataChoice {
  const example = examples.find((each) => each.id === id);
  const set = example ? `example:${example.name}` : "";
  if (chosen && (chosen.set === set || !chosen.set.startsWith("example:"))) return chosen;
  const nothing = { uploads: [], reading: {} };
  return data
    ? { ...nothing, set: "given", period: { date: "" } }
    : { ...nothing, set, period: { date: example?.date ?? "" } };
}

interface ShellProps {
  readonly catalogue: Catalogue;
  relist(): void;
  setLanguage(language: Language): void;
}

function Shell({ catalogue, relist, setLanguage }: ShellProps): JSX.Element {
  const language = useLanguage();
  const words = useWords(COMMON);
  const [screen, go] = useScreen();
  const [key, setKey] = useStored<string>("methodology");
  const [chosenData, setChosenData] = useState<DataChoice>();
  const [saved, setSaved] = useState<Required<VersionChoice>>();
  const { methodologies } = catalogue;
  const listed = methodologies.find((each) => each.key === key);
  // A file that was just saved is not listed yet, and until it is, the last methodology stays.
  const methodology = (useLast(listed) ??
    methodologies.find(({ own, id }) => own || id === FIRST_SHOWN)) as ListedMethodology;
  const data = dataFor(catalogue, methodology, chosenData);
  const bench: Bench = {
    catalogue,
    methodology,
    data,
    saved,
    setData: (change) => setChosenData((earlier) => ({ ...dataFor(catalogue, methodology, earlier), ...change })),
    showSaved(version) {
      setSaved(version);
      setKey(version.key);
      relist();
    },
  };
  const hasRun = useLast(screen === "run" || undefined);
  const follow = (event: MouseEvent, name: Screen): void => {
    if (event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    go(name);
    relist();
  };
  return (
    <BenchContext.Provider value={bench}>
      <a class="skip" href="#content">
        {words.skip}
      </a>
      <header class="top">
        <span class="brand">metodika</span>
        <nav>
          {SCREENS.map((name) => (
            <a
              href={`/${name}`}
              aria-current={name === screen ? "page" : undefined}
              onClick={(event) => follow(event, name)}
            >
              {words.screens[name]}
            </a>
          ))}
        </nav>
        <Select label={words.methodology} value={methodology.key} onChange={setKey}>
          <MethodologyOptions />
        </Select>
        <Switch label={words.language} value={language} options={LANGUAGES} onChange={setLanguage} />
      </header>
      <main id="content" tabIndex={-1} key={methodology.key}>
        <Problems problems={[...catalogue.problems, ...methodology.problems]} />
        {methodology.versions.length > 0 && (
          <>
            {screen === "read" && <ReadScreen />}
            {hasRun && <RunScreen hidden={screen !== "run"} />}
            {screen === "amend" && <AmendScreen />}
            {screen === "compare" && <CompareScreen />}
          </>
        )}
      </main>
    </BenchContext.Provider>
  );
}

export function App(): JSX.Element {
  const [language = /^(ru|kk)/.test(navigator.language) ? "ru" : "en", setLanguage] = useStored<Language>("language");
  useEffect(() => void document.documentElement.setAttribute("lang", language), [language]);
  const listing = useJob("catalogue", {});
  const catalogue = useLast(listing.result);
  return (
    <LanguageContext.Provider value={language}>
      {catalogue ? (
        <Shell catalogue={catalogue} relist={listing.again} setLanguage={setLanguage} />
      ) : (
        <main class="empty">
          <Status work={listing} />
        </main>
      )}
    </LanguageContext.Provider>
  );
}
