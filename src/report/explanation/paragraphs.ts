// One rule as lines of text, before they are indented and wrapped.
import type {
  ExplainedField,
  ExplainedRule,
  ExplainedSelection,
  ExplainedStep,
  Named,
  Outcome,
  SourceRows,
  WorkedFormula,
} from "./model.ts";
import type { Words } from "./words.ts";

export interface Style {
  readonly words: Words;
  /** Leaves out readings and checks that hold, and shortens what is long. */
  readonly brief: boolean;
  /** Arguments that go without saying: the keys of the row being explained. */
  readonly evident: readonly string[];
  place(source: SourceRows): string;
}

const BRIEF_TEXT = 170;
const MARKS: Readonly<Record<Outcome["state"], string>> = {
  value: "✓",
  not_valued: "✓",
  missing: "✗",
  error: "!",
  does_not_apply: "–",
};

function cut(text: string, { brief }: Style): string {
  return brief && text.length > BRIEF_TEXT ? `${text.slice(0, BRIEF_TEXT).replace(/\s+\S*$/, "")} …` : text;
}

function label({ clause, title }: Named): string {
  return clause === undefined ? title : `${clause} ${title}`;
}

function condition({ written, figures }: WorkedFormula, style: Style): string {
  const isPlain = [written, "true", "false", "not true", "not false"].includes(figures);
  return isPlain ? written : `${written}  [${cut(figures, style)}]`;
}

/** `a + b = 1 + 2`, and the result unless the heading above has it. */
export function formulaLines({ name, written, figures, outcome }: ExplainedField, style: Style): string[] {
  const result = name !== undefined && outcome.state === "value" ? [outcome.text] : [];
  const isPlain = figures.replaceAll('"', "") === outcome.text;
  const sides = [
    ...new Set([...(name === undefined ? [] : [name]), written, ...(isPlain ? [] : [cut(figures, style)]), ...result]),
  ];
  const line = `${name === undefined ? "= " : ""}${sides.join(" = ")}`;
  return line.length < 100 || name !== undefined ? [line] : sides.map((side) => `= ${side}`);
}

function stepLines(step: ExplainedStep, style: Style): string[] {
  const { outcome, when, formulas } = step;
  const { words } = style;
  const heading = `${MARKS[outcome.state]} ${label(step)}`;
  if (outcome.state === "does_not_apply")
    return [`${heading}: ${words.does_not_apply}${when ? `: ${condition(when, style)}` : ""}`];
  const worked = formulas.flatMap((formula) => formulaLines(formula, style));
  const indented = worked.map((line) => `  ${line}`);
  if (outcome.state === "missing") return [`${heading}: ${cut(outcome.text, style)}`, ...(style.brief ? [] : indented)];
  const cause = when && (style.brief ? when.written : condition(when, style));
  const opening = cause ? `${heading}, ${words.because} ${cause}` : heading;
  const ending = outcome.state === "value" || worked.length > 0 ? indented : [`  ${outcome.text}`];
  return !cause && worked.length === 1 && opening.length + (worked[0]?.length ?? 0) < 100
    ? [`${opening} ${worked[0]}`]
    : [opening, ...ending];
}

function stepsLines(steps: readonly ExplainedStep[], style: Style): string[] {
  const passed = steps.filter(({ outcome }) => outcome.state === "does_not_apply");
  if (!style.brief || passed.length < 2) return steps.flatMap((step) => stepLines(step, style));
  const together = `${MARKS.does_not_apply} ${style.words.notApplying}: ${cut(passed.map(label).join("; "), style)}`;
  return [together, ...steps.filter((step) => !passed.includes(step)).flatMap((step) => stepLines(step, style))];
}

function selectionLines({ from, before, filters, kept, rows }: ExplainedSelection, style: Style): string[] {
  const { words, brief } = style;
  const sifted = filters.map(({ title, written, before = 0, after }) => {
    const outcome = after === undefined ? words.error : `${words.drops} ${before - after}`;
    return brief ? `${title}: ${outcome}` : `  ${title} (${written}): ${outcome}`;
  });
  const places = rows.map(style.place).join("; ");
  const opening = `${words.from} ${from}${before === undefined ? "" : ` (${before})`}`;
  const closing = kept === undefined ? [] : [`${words.kept} ${kept}${places && `: ${cut(places, style)}`}`];
  return brief ? [[opening, ...sifted, ...closing].join(" → ")] : [opening, ...sifted, ...closing];
}

function headingOf(
  { id, title, clause, tag, outcome, arguments: given, assumed }: ExplainedRule,
  style: Style,
): string {
  const { words, evident } = style;
  const isEvident = (text: string): boolean => text.split(" ").some((word) => evident.includes(word));
  const telling = Object.entries(given).flatMap(([name, text]) =>
    isEvident(text) ? [] : style.brief && /^[[{]/.test(text) ? name : text,
  );
  const call = telling.length > 0 ? `${id}(${cut(telling.join(", "), style)})` : id;
  // A record passes through many rules, and is spelled out by the one that makes it.
  const value = style.brief && outcome.text.startsWith("{") ? "" : ` = ${cut(outcome.text, style)}`;
  const result = outcome.state === "value" ? value : `: ${words[outcome.state]}`;
  const facts = [title !== id && title, clause && words.clause(clause), tag, assumed && words.assumed].filter(Boolean);
  return `${call}${result}${facts.length > 0 ? `  · ${facts.join(" · ")}` : ""}`;
}

/** The heading, then the lines beneath it. */
export function paragraphOf(rule: ExplainedRule, style: Style): [string, ...string[]] {
  const { words, brief } = style;
  const checks = rule.checks.filter(({ outcome }) => !brief || outcome.text !== "true");
  const remarks = (["reading", "assumed"] as const).flatMap((key) =>
    brief || !rule[key] ? [] : [`${words[key]}: ${rule[key]}`],
  );
  return [
    headingOf(rule, style),
    ...remarks,
    ...checks.map(
      (check) =>
        `${check.outcome.text === "true" ? MARKS.value : MARKS.error} ${words.check} ${label(check)}: ${condition(check, style)}`,
    ),
    ...(rule.selection ? selectionLines(rule.selection, style) : []),
    ...stepsLines(rule.steps, style),
    ...rule.formulas.flatMap((formula) => formulaLines(formula, style)),
  ];
}
