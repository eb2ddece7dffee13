import { AGGREGATES } from "./aggregates.ts";
import type { Builtin } from "./builtin.ts";
import { CURVES } from "./curves/curves.ts";
import { FITS } from "./curves/fits.ts";
import { DATES } from "./dates.ts";
import { DAY_COUNTS } from "./day-counts.ts";
import { LISTS } from "./lists.ts";
import { NUMBERS } from "./numbers.ts";
import { SEARCHES } from "./search/searches.ts";
import { TEXTS } from "./text.ts";
import { WORKING_DAYS } from "./working-days.ts";

/** Every function that a formula can call, by name, in the order of the reference page. */
export const BUILTINS: ReadonlyMap<string, Builtin> = new Map(
  [NUMBERS, AGGREGATES, LISTS, TEXTS, DATES, WORKING_DAYS, DAY_COUNTS, CURVES, FITS, SEARCHES]
    .flat()
    .map((each) => [each.name, each]),
);
