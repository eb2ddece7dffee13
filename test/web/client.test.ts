import { EditorState } from "@codemirror/state";
import { describe, expect, test } from "vitest";
import { child, entriesOf } from "../../src/methodology/yaml/tree.ts";
import { complete } from "../../src/web/client/amend/completion.ts";
import { treeOf, withStepsSwapped, withValue } from "../../src/web/client/amend/edits.ts";
import { sortRows } from "../../src/web/client/run/ordering.ts";

describe("sorting", () => {
  const sorted = (cells, kind, descending = false) =>
    sortRows(
      cells.map((cell) => [cell]),
      { column: 0, descending },
      kind,
    ).map((at) => cells[at]);

  test("orders decimals that a float cannot tell apart, with empty cells last either way", () => {
    const rising = ["-10", "-9.5", "9", "10", "12345678901.0000000001", "12345678901.0000000002"];
    const mixed = [rising[5], null, rising[3], rising[4], rising[1], rising[2], rising[0]];
    expect(sorted(mixed, "number")).toEqual([...rising, null]);
    expect(sorted(mixed, "number", true)).toEqual([...rising.toReversed(), null]);
  });

  test("orders clauses as a text numbers them", () => {
    expect(sorted(["2.10", "12", "2.9"], "clause")).toEqual(["2.9", "2.10", "12"]);
  });
});

describe("the form's edits", () => {
  test.each([
    ["a: { value: 3000 } # MRP", "2 000", false, "a: { value: 2000 } # MRP"],
    ["a: { value: 3000 }", "0,5", true, "a: { value: 0.5 }"],
    ["a: { value: 3000 }", "2,000", false, undefined],
    ["a: { value: 3000 }", "", false, undefined],
    ["a: { value: 2024-08-01 }", "02.09.2024", true, "a: { value: 2024-09-02 }"],
    ["a: { value: 2024-08-01 }", "2024", false, undefined],
    ["a: { value: repo }", "12", false, 'a: { value: "12" }'],
    ["a: { value: repo }", "x }, b: { y", false, 'a: { value: "x }, b: { y" }'],
    ["a: { value: [1, 2] }", "1,5; 3", true, "a: { value: [1.5, 3] }"],
    ["a:\n  value:\n  - X\n  - Y\nb: 1", "Y; X", false, "a:\n  value:\n    [Y, X]\nb: 1"],
  ])("%j with %j typed", (text, typed, commaIsDecimal, expected) => {
    expect(withValue(child(child(treeOf(`${text}\n`), "a"), "value"), typed, commaIsDecimal)?.trimEnd()).toBe(expected);
  });

  test("moves a step with its comments", () => {
    const first = "  # why\n  a:\n    value: >-\n      1 +\n      2";
    const second = "  b: { value: 3 } # last resort";
    const steps = child(treeOf(`steps:\n${first}\n\n${second}\nnext: 1\n`), "steps");
    expect(withStepsSwapped(steps, 0)).toBe(`steps:\n${second}\n\n${first}\nnext: 1\n`);
  });

  test("moves a step within braces", () => {
    const moved = withStepsSwapped(child(treeOf("steps: { a: { value: 1 }, b: { value: 2 }, c: {} }\n"), "steps"), 1);
    expect([...entriesOf(child(treeOf(moved), "steps")).keys()]).toEqual(["a", "c", "b"]);
  });
});

describe("completion", () => {
  const vocabulary = {
    names: [{ name: "median", kind: "builtin" }],
    columns: { deals: [{ name: "amount" }], instruments: [{ name: "coupon" }] },
    origins: { security: "instruments", sample: "deals" },
  };
  const offered = (doc) =>
    complete({ state: EditorState.create({ doc }), pos: doc.length }, vocabulary, "en")?.options.map(
      ({ label }) => label,
    );

  test("offers the keys that the schema allows at that depth", () => {
    expect(offered("rules:\n  price:\n    fi")).toContain("first_of");
    const inStep = offered("rules:\n  price:\n    first_of:\n      last: { value: 1, w");
    expect(inStep).toContain("warn_if_missing");
    expect(inStep).not.toContain("first_of");
  });

  test("offers names in a formula, and none in prose", () => {
    expect(offered("rules:\n  price:\n    value: max(1, me")).toEqual(["median"]);
    expect(offered("rules:\n  price:\n    value: >-\n      me")).toEqual(["median"]);
    expect(offered("rules:\n  price:\n    title: { en: The me")).toBeUndefined();
  });

  test("offers the columns of the row's own table", () => {
    expect(offered("rules:\n  price:\n    value: security.")).toEqual(["coupon"]);
    expect(offered("rules:\n  big:\n    select: deal in sample\n    where:\n      large: deal.a")).toEqual(["amount"]);
  });
});
