import { createRequire } from "node:module";

let library: typeof import("yaml") | undefined;

/** Loaded on first use, since most commands never need it. */
export function yamlLibrary(): typeof import("yaml") {
  library ??= createRequire(import.meta.url)("yaml") as typeof import("yaml");
  return library;
}
