// Which rules a text explanation shows, and under which other rule each one stands.
import type { ExplainedField, ExplainedRule } from "./model.ts";

/** A rule that another consulted. The greater the distance, the less it has to do with the result. */
export interface Link {
  readonly rule: number;
  readonly distance: number;
}

export interface Branch extends Link {
  readonly branches: Branch[];
}

const DISTANCE = { same: 0, operand: 1, otherCell: 3.5, fruitless: 2.5, condition: 4, repeat: 3 } as const;

/** Short of showing everything, a few of a rule's many computations are enough. */
const FARTHEST_WITHIN_LEVELS = 10;

const at = (distance: number, rules: readonly number[] = []): Link[] => rules.map((rule) => ({ rule, distance }));

function ofFormula({ written, uses, name, outcome }: ExplainedField, rules: readonly ExplainedRule[]): Link[] {
  const last = rules[uses.at(-1) ?? -1];
  const isJustThatRule =
    name === undefined && last !== undefined && written.split("(")[0] === last.id && last.outcome.text === outcome.text;
  return [
    ...at(DISTANCE.same, isJustThatRule ? uses.slice(-1) : []),
    ...at(DISTANCE.operand, isJustThatRule ? uses.slice(0, -1) : uses),
  ];
}

/** The way to an error comes first, and rows of data early; a rule that recurs for flow after flow comes last. */
function weighed(links: readonly Link[], rules: readonly ExplainedRule[]): Link[] {
  const counts = new Map<string | undefined, number>();
  return links.map(({ rule, distance }) => {
    const { id, outcome, selection } = rules[rule] as ExplainedRule;
    const own = selection?.rows.length ? distance / 2 : distance;
    const repeats = counts.get(id) ?? 0;
    counts.set(id, repeats + 1);
    return {
      rule,
      distance: outcome.state === "error" ? Math.min(distance, 0.1) : own + repeats * DISTANCE.repeat,
    };
  });
}

export function linksOfCells([result, ...others]: readonly ExplainedField[], rules: readonly ExplainedRule[]): Link[] {
  return weighed(
    [...at(DISTANCE.same, result?.uses), ...others.flatMap(({ uses }) => at(DISTANCE.otherCell, uses))],
    rules,
  );
}

function linksOf(
  { outcome, steps, formulas, selection, checks, uses }: ExplainedRule,
  rules: readonly ExplainedRule[],
): Link[] {
  const fruitless = outcome.state === "missing" ? [] : steps.filter((step) => step.outcome.state === "missing");
  const decisive = [...formulas, ...steps.filter((step) => !fruitless.includes(step)).flatMap((step) => step.formulas)];
  const conditions = [...checks, ...steps.flatMap(({ when }) => when ?? []), ...(selection?.filters ?? [])];
  const links = [
    ...decisive.flatMap((formula) => ofFormula(formula, rules)),
    ...at(selection ? DISTANCE.operand : DISTANCE.condition, uses),
    ...fruitless.flatMap((step) => step.formulas.flatMap((formula) => at(DISTANCE.fruitless, formula.uses))),
    ...conditions.flatMap((condition) => at(DISTANCE.condition, condition.uses)),
  ];
  const first = new Map(links.toReversed().map((link) => [link.rule, link]));
  return weighed(
    links.filter((link) => first.get(link.rule) === link),
    rules,
  );
}

export interface Extent {
  /** Every rule down to this level. */
  readonly levels: number;
  /** Nearest rules first, while their lines fit. */
  readonly lines: number;
  linesOf(rule: number, level: number): number;
}

interface Candidate extends Link {
  readonly total: number;
  readonly level: number;
  readonly order: number;
  readonly siblings: Branch[];
}

export function outline(starts: readonly Link[], rules: readonly ExplainedRule[], extent: Extent): Branch[] {
  const roots: Branch[] = [];
  const orders = new Map<Branch, number>();
  const shown = new Set<number>();
  const waiting = starts.map(
    (link, order): Candidate => ({ ...link, total: link.distance, level: 1, order, siblings: roots }),
  );
  let room = extent.lines;
  for (let next = 0; next < waiting.length; next++) {
    if (Number.isFinite(room)) waiting.push(...waiting.splice(next).sort((a, b) => a.total - b.total));
    const { rule, distance, total, level, order, siblings } = waiting[next] as Candidate;
    const isOneOfMany = Number.isFinite(extent.levels) && distance > FARTHEST_WITHIN_LEVELS;
    if (shown.has(rule) || level > extent.levels || isOneOfMany) continue;
    room -= Number.isFinite(room) ? extent.linesOf(rule, level) : 0;
    if (room < 0 && shown.size > 0 && total >= DISTANCE.operand) break;
    const branch: Branch = { rule, distance, branches: [] };
    shown.add(rule);
    orders.set(branch, order);
    siblings.splice(siblings.findLastIndex((other) => (orders.get(other) ?? 0) < order) + 1, 0, branch);
    linksOf(rules[rule] as ExplainedRule, rules).forEach((link, position) => {
      waiting.push({
        ...link,
        total: total + link.distance,
        level: level + Number(link.distance > 0),
        order: position,
        siblings: branch.branches,
      });
    });
  }
  return roots;
}
