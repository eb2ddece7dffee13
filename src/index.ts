export { Refusal } from "./values/diagnostics.ts";
