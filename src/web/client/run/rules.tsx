// The rules behind a figure, each opening on those that it consulted.

import type { JSX } from "preact";
import { showCell } from "../../../report/documents/locale.ts";
import type {
  ExplainedField,
  ExplainedRule,
  ExplainedSelection,
  ExplainedStep,
  Named,
  Outcome,
} from "../../../report/explanation/model.ts";
import { WORDS } from "../../../report/explanation/words.ts";
import type { Explained } from "../../worker/valuing.ts";
import { useLanguage, useWords } from "../shared/bench.ts";
import { Clause } from "../shared/clause.tsx";
import { RUNNING } from "../words/running.ts";
import { Fold } from "./fold.tsx";
import { Sources } from "./sources.tsx";

interface Within {
  readonly explained: Explained;
  /** How many levels below start open. */
  readonly levels: number;
}

const MARKS: Readonly<Record<Outcome["state"], string>> = {
  value: "✓",
  not_valued: "✓",
  missing: "✗",
  error: "!",
  does_not_apply: "",
};
const FORMS = [
  [/^-?\d+(\.\d+)?$/, "number"],
  [/^(true|false)$/, "boolean"],
  [/^\d{4}-\d\d-\d\d$/, "date"],
] as const;
const MOST_LISTED = 12;
const MOST_OPENED = 3;

function Label({ part }: { readonly part: Named }): JSX.Element {
  return (
    <>
      {part.title} <Clause of={part.clause} />
    </>
  );
}

function Rules({ uses, explained, levels }: Within & { readonly uses: readonly number[] }): JSX.Element {
  const rest = uses.slice(MOST_LISTED);
  return (
    <>
      {uses.slice(0, MOST_LISTED).map((at) => (
        <Rule
          rule={explained.explanation.rules[at] as ExplainedRule}
          explained={explained}
          levels={uses.length > MOST_OPENED ? 0 : levels}
        />
      ))}
      {rest.length > 0 && (
        <Fold summary={`… ${rest.length}`}>{() => <Rules uses={rest} explained={explained} levels={0} />}</Fold>
      )}
    </>
  );
}

interface FormulaProps extends Within {
  readonly formula: ExplainedField;
  /** The cell that the panel's heading already gives. */
  readonly isResult?: boolean;
}

export function Formula({ formula, explained, levels, isResult }: FormulaProps): JSX.Element {
  const { name, written, figures, outcome, uses } = formula;
  const last = explained.explanation.rules[uses.at(-1) ?? -1];
  const isJustThatRule = (name === undefined || isResult) && written === last?.id;
  const isCondition = outcome.text === "true" || outcome.text === "false";
  // A record passes through many rules, and is spelled out by the one that makes it.
  const isPassedOn = outcome.text.startsWith("{") && last?.outcome.text === outcome.text;
  const result = outcome.state === "value" && !isCondition && !isPassedOn ? [outcome.text] : [];
  const sides = new Set([
    name ?? written,
    written,
    ...(isPassedOn && figures === outcome.text ? [] : [figures]),
    ...result,
  ]);
  return (
    <>
      {!isJustThatRule && (
        <p class="formula">
          {[...sides].map((side, at) => (
            <span>{at > 0 ? `${isCondition ? " → " : " = "}${side}` : side}</span>
          ))}
        </p>
      )}
      <Rules
        uses={uses}
        explained={explained}
        levels={isJustThatRule && levels > 0 && !isResult ? levels + 1 : levels}
      />
    </>
  );
}

function Step({ step, explained, levels }: Within & { readonly step: ExplainedStep }): JSX.Element {
  const words = useWords(WORDS);
  const { outcome, when, formulas } = step;
  const decides = outcome.state !== "missing" && outcome.state !== "does_not_apply";
  const condition = when && <Formula formula={when} explained={explained} levels={0} />;
  const worked = formulas.map((formula) => (
    <Formula formula={formula} explained={explained} levels={decides ? levels : 0} />
  ));
  const summary = (
    <span>
      <span class="mark">{MARKS[outcome.state]}</span> <Label part={step} />
      {outcome.state !== "value" && <span class="muted"> — {outcome.text || words[outcome.state]}</span>}
    </span>
  );
  return (
    <Fold kind={`step ${outcome.state}`} summary={summary} open={decides}>
      {() => [condition, worked]}
    </Fold>
  );
}

function Selection({
  selection,
  explained,
}: Pick<Within, "explained"> & { readonly selection: ExplainedSelection }): JSX.Element {
  const words = useWords(WORDS);
  const { from, before, filters, kept, rows } = selection;
  return (
    <>
      <table class="funnel">
        <tr>
          <td>
            {words.from} <code>{from}</code>
          </td>
          <td>{before}</td>
        </tr>
        {filters.map((filter) => (
          <tr>
            <td title={filter.written}>
              <Label part={filter} />
            </td>
            <td>{filter.after ?? words.error}</td>
          </tr>
        ))}
        <tr>
          <td>{words.kept}</td>
          <td>{kept}</td>
        </tr>
      </table>
      <Sources sources={rows} tables={explained.tables} open />
    </>
  );
}

function RuleBody({ rule, explained, levels }: Within & { readonly rule: ExplainedRule }): JSX.Element {
  const [words, running] = [useWords(WORDS), useWords(RUNNING)];
  const { reading, assumed, checks, selection, steps, formulas, uses, outcome } = rule;
  const idle = steps.filter((step) => step.outcome.state === "does_not_apply");
  const passed = idle.length > 1 ? idle : [];
  const drawn = (step: ExplainedStep): JSX.Element => <Step step={step} explained={explained} levels={levels} />;
  const conditions = [...new Set([...(selection?.filters ?? []), ...checks].flatMap((each) => each.uses).concat(uses))];
  return (
    <>
      {outcome.state !== "value" && <p class="muted">{outcome.text}</p>}
      {assumed && <p class="notice warning">{`${words.assumed}: ${assumed}`}</p>}
      {reading && (
        <Fold kind="reading" summary={words.reading}>
          {() => <p class="notice">{reading}</p>}
        </Fold>
      )}
      {checks.map((check) => (
        <p class="muted" title={check.written}>
          {check.outcome.text === "true" ? MARKS.value : MARKS.error} {words.check}: <Label part={check} />
        </p>
      ))}
      {selection && <Selection selection={selection} explained={explained} />}
      {passed.length > 0 && (
        <Fold kind="step does_not_apply" summary={`${running.notApplying}: ${passed.length}`}>
          {() => passed.map(drawn)}
        </Fold>
      )}
      {steps.filter((step) => !passed.includes(step)).map(drawn)}
      {formulas.map((formula) => (
        <Formula formula={formula} explained={explained} levels={levels} />
      ))}
      {conditions.length > 0 && (
        <Fold summary={running.conditions}>{() => <Rules uses={conditions} explained={explained} levels={0} />}</Fold>
      )}
    </>
  );
}

function Rule({ rule, explained, levels }: Within & { readonly rule: ExplainedRule }): JSX.Element {
  const language = useLanguage();
  const words = useWords(WORDS);
  const { state, text } = rule.outcome;
  const { key = [] } = explained.explanation.rows[0] ?? {};
  const telling = Object.values(rule.arguments).filter((given) => !given.split(" ").some((word) => key.includes(word)));
  const value = showCell(text, FORMS.find(([form]) => form.test(text))?.[1] ?? "text", language);
  const summary = (
    <>
      <span title={rule.id}>
        <Label part={rule} /> {rule.assumed && <span class="badge warning">{words.assumed}</span>}
        {telling.length > 0 && <span class="given">{telling.join(", ")}</span>}
      </span>
      <span class={`outcome ${state}`} title={text}>
        {state === "value" ? value : words[state]}
      </span>
    </>
  );
  return (
    <Fold kind="rule" summary={summary} open={levels > 0 || state === "error"}>
      {() => <RuleBody rule={rule} explained={explained} levels={levels - 1} />}
    </Fold>
  );
}
