import type { JSX } from "preact";
import type { Pair } from "../../protocol.ts";
import { perform } from "../shared/api.ts";
import { isReady, useBench, useLanguage, useWords } from "../shared/bench.ts";
import { DownloadButton } from "../shared/controls.tsx";
import { REVIEWING } from "../words/reviewing.ts";

/** The package is in the page's language, and has the impact if data are chosen. */
export function PackageButtons({ pair, disabled }: { readonly pair: Pair; readonly disabled: boolean }): JSX.Element {
  const language = useLanguage();
  const words = useWords(REVIEWING);
  const { data } = useBench();
  const ask = { pair, language, data: isReady(data) ? data : undefined };
  return (
    <>
      {(["docx", "html"] as const).map((format) => (
        <DownloadButton
          label={format === "docx" ? words.package("DOCX") : "HTML"}
          disabled={disabled}
          make={(listening) => perform("approvalPackage", { ...ask, format }, listening)}
        />
      ))}
    </>
  );
}
