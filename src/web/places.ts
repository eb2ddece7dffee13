// Where the catalogue's keys lead. A key is only ever matched against these lists.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { bundledIds, PACKAGE_ROOT } from "../methodology/source.ts";
import { parseYaml, readSource } from "../methodology/yaml/parse.ts";
import { textAt } from "../methodology/yaml/tree.ts";
import type { WrittenPeriod } from "../valuation/period.ts";
import { refusal } from "../values/diagnostics.ts";
import type { Setup } from "./protocol.ts";

export const EXAMPLES_FOLDER: string = join(PACKAGE_ROOT, "examples");

export interface BundledExample extends WrittenPeriod {
  readonly name: string;
  readonly data: string;
  /** A bundled id or a path. */
  readonly methodology: string;
}

export interface Place {
  readonly key: string;
  /** A bundled id or a path. */
  readonly name: string;
  /** In the `--methodologies` folder. */
  readonly own: boolean;
}

export function bundledExamples(): BundledExample[] {
  return readdirSync(EXAMPLES_FOLDER)
    .sort()
    .flatMap((name) => {
      const folder = join(EXAMPLES_FOLDER, name);
      const path = join(folder, "example.yaml");
      if (!existsSync(path)) return [];
      const tree = parseYaml(readSource({ path, bytes: readFileSync(path) }));
      const [named = "", date, from, to] = ["methodology", "date", "from", "to"].map((key) => textAt(tree, key));
      const methodology = bundledIds().includes(named) ? named : join(folder, named);
      return [{ name, data: join(folder, "data"), methodology, date, from, to }];
    });
}

export function isMethodologyFile(name: string): boolean {
  return /^[^.].*\.ya?ml$/i.test(name) && !/\.examples\.ya?ml$/i.test(name);
}

export const ownKey = (file: string): string => `own:${file}`;

export function methodologyPlaces({ methodologies: folder }: Setup): Place[] {
  const files = folder === undefined ? [] : readdirSync(folder).filter(isMethodologyFile).sort();
  const shipped = new Set([...bundledIds(), ...bundledExamples().map(({ methodology }) => methodology)]);
  return [
    ...files.map((file) => ({ key: ownKey(file), name: join(folder ?? "", file), own: true })),
    ...[...shipped].map((name) => ({ key: `bundled:${basename(name, ".yaml")}`, name, own: false })),
  ];
}

export function placeOf(setup: Setup, key: string): Place {
  const place = methodologyPlaces(setup).find((each) => each.key === key);
  if (place) return place;
  throw refusal(`there is no methodology "${key}"`, { remedy: "Reload the page, and choose one from the list." });
}
