import type { JSX } from "preact";
import { citeClause } from "../../../values/clauses.ts";
import { useLanguage } from "./bench.ts";

export function Clause({ of }: { readonly of?: string }): JSX.Element {
  const language = useLanguage();
  return <span class="clause">{of && citeClause(of, language)}</span>;
}
