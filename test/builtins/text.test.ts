import { expect, it } from "vitest";
import { LIMITS } from "../../src/values/limits.ts";
import { call, failure } from "./support.ts";

it("joins text, up to the limit", () => {
  expect(call("text", ["USD", "/", "KZT"])).toBe("USD/KZT");
  expect(failure("text", ["x".repeat(LIMITS.textLength), "x"])).toMatch(/^limit/);
});

it.each([
  ["\u0412\u0412\u0412\u2013", "BBB-"],
  ["\u0412\u0430\u04301", "Baa1"],
  [" ru\u0410\u00a0\u2212\u200b", "ruA-"],
  ["\u0421\u0421\u0421 (RU)", "CCC(RU)"],
  ["\u0432\u0432+", "bb+"],
  ["Ж—Z", "Ж-Z"],
])("reads %s as %s", (typed, expected) => {
  expect(call("latin", typed)).toBe(expected);
});
