import { describe, expect, test } from "vitest";
import { BUILTINS } from "../../src/builtins/index.ts";
import { openMethodology, versionOf } from "../../src/methodology/open.ts";
import { bundledIds } from "../../src/methodology/source.ts";
import { htmlBody } from "../../src/report/documents/html/write.ts";
import { showMessage, showNumber } from "../../src/report/documents/locale.ts";
import { functionPhrase } from "../../src/report/documents/rules/functions.ts";
import { versionDocument } from "../../src/report/documents/version/document.ts";
import { compareClauses } from "../../src/values/clauses.ts";
import { withFormula } from "../support/valuing.ts";
import { FUND, rendered, renderedText, textOf } from "./support.ts";

const PARAMETERS = "parameters:\n  a: { value: 1 }\n  b: { value: 2 }\n  c: { value: 3 }\n  on: { value: true }\n";
const documentOf = (formula) => rendered(withFormula(JSON.stringify(formula), PARAMETERS));

/** The first formula on one line, with braces where the layout itself groups. */
function typeset(formula) {
  const line = (maths) =>
    maths
      .map((node) => {
        if (node.kind === "fence") return `${node.open}${line(node.body)}${node.close}`;
        if (node.kind === "series") return `${node.sign}${line(node.under)}:${line(node.body)}`;
        const sign = { fraction: "/", power: "^", index: "_" }[node.kind];
        return sign ? `{${line(node.first)}}${sign}{${line(node.second)}}` : node.text;
      })
      .join("");
  const find = (value) =>
    value?.math ??
    Object.values(typeof value === "object" ? value : [])
      .map(find)
      .find(Boolean);
  return line(find(documentOf(formula)));
}

describe("formulas", () => {
  test.each([
    ["(a + b) / 2", "{A+B}/{2}"],
    ["a - (b - c)", "A−(B−C)"],
    ["a - b - c", "A−B−C"],
    ["(a + b) * c", "(A+B)×C"],
    ["a * -b + c", "A×(−B)+C"],
    ["-(a + b)", "−(A+B)"],
    ["(-a) ^ 2", "{(−A)}^{2}"],
    ["-a ^ 2", "−{A}^{2}"],
    ["(a ^ b) ^ c", "{({A}^{B})}^{C}"],
    ["(a / b) ^ c", "{({A}/{B})}^{C}"],
    ["discount_factor(a, b) * c", "{1}/{{(1+A)}^{B}}×C"],
    ["sum(x + a for x in [1, 2]) * b", "(∑i:(i+A))×B"],
    ["weighted_mean(x by x + a for x in [1, 2])", "{∑i:i×(i+A)}/{∑i:(i+A)}"],
    ["product(x for x in [1, 2]) + abs(a)", "∏i:i+|A|"],
  ])("%s is typeset with its meaning", (formula, expected) => expect(typeset(formula)).toBe(expected));

  test.each([
    ["a > 1 and (b > 1 or on)", "“A” (1) is more than 1 and (“B” (2) is more than 1 or “On” (yes) holds)"],
    ["(a > 1 and b > 1) or not on", "(“A” (1) is more than 1 and “B” (2) is more than 1) or “On” (yes) does not hold"],
    ["date <= 2025-01-31", "the valuation date is no later than 2025-01-31"],
    ["median(a, b, 7)", "the median of “A” (1), “B” (2) and 7"],
    ["a - (b otherwise 0)", "“A” (1) − (“B” (2) or, failing that, 0)"],
    ["(a + b) / a", "where: | A — “A” (1); | B — “B” (2)."],
    ["sum(x for x in [1, 2] if x > a)", "i — each item of (1; 2), where i is more than “A” (1)."],
  ])("%s reads as a sentence", (formula, expected) => {
    expect(textOf(htmlBody(documentOf(formula)))).toContain(expected);
  });

  test("every builtin has a phrase that uses each argument, unless it is typeset", () => {
    const unworded = [...BUILTINS.keys()].filter((name) => !functionPhrase(name));
    expect(unworded.sort()).toEqual(["abs", "discount_factor", "exp", "floor", "ln"]);
    for (const { name, parameters, form } of BUILTINS.values())
      for (const phrase of Object.values(functionPhrase(name) ?? {}))
        expect(new Set(phrase.match(/\{\d\}/g)).size, name).toBe(form === "search" ? 2 : parameters.length);
  });
});

describe("a version", () => {
  test("goes by clause, in the text's order, with anchors", () => {
    const html = htmlBody(rendered(FUND));
    expect([...html.matchAll(/id="clause-([^"]+)"/g)].map(([, clause]) => clause)).toEqual(["2.9", "2.10", "3", "4"]);
    expect(html).toContain('<section id="rules.worth.first_of.at_cost" data-clause="4">');
    expect(["Annex 1", "18-1", "19", "18.2", "18"].sort(compareClauses)).toEqual([
      "18",
      "18.2",
      "18-1",
      "19",
      "Annex 1",
    ]);
  });

  test("shows its own figures, assumptions and history, and nothing later", () => {
    const [first, second] = ["0", "1"].map((version) => renderedText(FUND, "ru", version));
    expect(first).toContain("Применяется, если «Котировка» не менее «Минимальная котировка» (1 000,5).");
    expect(first).toContain("с 01.01.2025 по 31.05.2025");
    expect(first).toContain("Допущение. Clause 4 is lost.");
    expect(first).not.toContain("История изменений");
    expect(second).toContain("Пункт 2.10 | История изменений: изменён с 01.06.2025 (изменения № 1).");
    expect(second).toContain("Значение: 2 500");
  });

  test.each(bundledIds())("%s has every rule, once, and no gap in its sentences", (id) => {
    const chosen = openMethodology(id);
    const version = versionOf(chosen);
    for (const language of ["en", "ru"]) {
      const html = htmlBody(versionDocument(chosen.methodology, version, language));
      const anchors = [...html.matchAll(/ id="([^"]+)"/g)].map(([, anchor]) => anchor);
      expect(new Set(anchors).size).toBe(anchors.length);
      expect(anchors).toEqual(expect.arrayContaining([...version.definition.rules.values()].map(({ path }) => path)));
      expect(textOf(html)).not.toMatch(/undefined|\[object|\{\d\}|NaN/);
    }
  });
});

test("numbers keep every digit, and a message's clauses stay as they are", () => {
  expect(showNumber("-12345678901234567890.0123456789", "en")).toBe("−12,345,678,901,234,567,890.0123456789");
  expect(showMessage("п. 19.2: -12.5 % с 2025-04-03, X-2025-04-03", "ru")).toBe(
    "п. 19.2: −12,5\u00a0% с 03.04.2025, X-2025-04-03",
  );
});
