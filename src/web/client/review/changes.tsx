import type { JSX } from "preact";
import type { SaidChange } from "../../worker/reviewing.ts";
import { useWords } from "../shared/bench.ts";
import { REVIEWING } from "../words/reviewing.ts";

export function ChangeList({ changes }: { readonly changes: readonly SaidChange[] }): JSX.Element {
  const words = useWords(REVIEWING);
  const group = (nature: SaidChange["nature"]): JSX.Element | false => {
    const own = changes.filter((change) => change.nature === nature);
    return (
      own.length > 0 && (
        <section aria-label={words[nature]}>
          <h2>
            {words[nature]} <span class="badge">{own.length}</span>
          </h2>
          <ul class="changes">
            {own.map(({ sentence, before, after }) => (
              <li>
                {sentence}
                {before && <del>{before}</del>}
                {after && <ins>{after}</ins>}
              </li>
            ))}
          </ul>
        </section>
      )
    );
  };
  return (
    <>
      {group("computation")}
      {group("wording")}
    </>
  );
}
