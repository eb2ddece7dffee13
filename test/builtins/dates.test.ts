import { describe, expect, it } from "vitest";
import { formatDay, formatMoment, parseMoment, parseTime } from "../../src/values/dates.ts";
import { call, d, dated, day, failure, written } from "./support.ts";

it("takes moments apart and puts them together", () => {
  expect(dated("day", parseMoment("1969-12-31T23:59:59"))).toBe("1969-12-31");
  expect(formatMoment(call("at", day("2025-05-14"), parseTime("11:30")))).toBe("2025-05-14T11:30:00");
  expect(written("minutes_between", parseMoment("2025-05-14T23:45:00"), parseMoment("2025-05-15T00:15:30"))).toBe(
    "30.5",
  );
});

it("finds the week, month and year", () => {
  const mondays = ["2024-12-30", "2025-01-05", "2025-01-06"].map((date) => dated("week_start", day(date)));
  expect(mondays).toEqual(["2024-12-30", "2024-12-30", "2025-01-06"]);
  expect(["month_start", "month_end"].map((name) => dated(name, day("2024-02-10")))).toEqual([
    "2024-02-01",
    "2024-02-29",
  ]);
  expect(written("year", day("2024-12-31"))).toBe("2024");
});

it("adds months, stopping at the month's end", () => {
  const moved = [6, -6, -8, 16, 0].map((months) => dated("add_months", day("2024-08-31"), d(months)));
  expect(moved).toEqual(["2025-02-28", "2024-02-29", "2023-12-31", "2025-12-31", "2024-08-31"]);
  expect(failure("add_months", day("2024-08-31"), d(0.5))).toMatch(/whole number/);
  expect(failure("add_months", day("2024-08-31"), d(100_000))).toMatch(/outside the years/);
});

describe("working days", () => {
  it("follow the calendar", () => {
    const working = ["2025-05-01", "2025-05-17", "2025-05-18"].map((date) => call("is_working_day", day(date)));
    expect(working).toEqual([false, true, false]);
    expect(call("working_days", day("2025-04-30"), day("2025-05-05")).map(formatDay)).toEqual([
      "2025-04-30",
      "2025-05-05",
    ]);
    expect(call("working_days", day("2025-05-06"), day("2025-05-05"))).toEqual([]);
  });

  it("are counted without the date itself", () => {
    const before = [0, 1, 2].map((n) => dated("working_days_before", day("2025-05-05"), d(n)));
    expect(before).toEqual(["2025-05-05", "2025-04-30", "2025-04-29"]);
    expect([1, 2].map((n) => dated("working_days_after", day("2025-05-16"), d(n)))).toEqual([
      "2025-05-17",
      "2025-05-19",
    ]);
    expect(failure("working_days_after", day("2025-05-16"), d(-1))).toMatch(/whole number from 0/);
  });

  it("are not guessed beyond the calendar", () => {
    expect(failure("working_days_before", day("2025-01-02"), d(2))).toMatch(/^calendar: .*2024-12-31/);
  });
});

describe("day counts", () => {
  it("gives KASE's 3,011 days from 2020-11-20 to 2029-03-31", () => {
    expect(written("day_count", day("2020-11-20"), day("2029-03-31"), "30/360")).toBe("3011");
  });

  it.each([
    ["2025-01-31", "2025-03-31", 60, 60, 59],
    ["2025-01-30", "2025-03-31", 60, 60, 60],
    ["2025-01-29", "2025-03-31", 62, 61, 61],
    ["2024-02-29", "2024-08-31", 182, 181, 184],
    ["2024-08-31", "2025-02-28", 178, 178, 181],
    ["2025-03-15", "2025-02-15", -30, -30, -28],
  ])("from %s to %s", (from, to, ...expected) => {
    const counts = ["30/360", "30E/360", "ACT/365"].map((convention) =>
      call("day_count", day(from), day(to), convention),
    );
    expect(counts.map(Number)).toEqual(expected);
  });

  it("divides by the convention's year", () => {
    const conventions = ["30/360", "30E/360", "ACT/365", "ACT/364", "ACT/360"];
    expect(conventions.map((convention) => written("year_days", convention))).toEqual([
      "360",
      "360",
      "365",
      "364",
      "360",
    ]);
    expect(written("year_fraction", day("2025-01-01"), day("2025-04-02"), "ACT/364")).toBe("0.25");
    expect(written("year_fraction", day("2025-01-01"), day("2026-07-01"), "30/360")).toBe("1.5");
  });
});
