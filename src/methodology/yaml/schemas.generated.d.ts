// `scripts/build.mjs` compiles each file of `schema/` into the validator of its name.
import type { ValidateFunction } from "ajv";

export const calendar: ValidateFunction;
export const examples: ValidateFunction;
export const methodology: ValidateFunction;
export const tables: ValidateFunction;
export const seals: ValidateFunction;
