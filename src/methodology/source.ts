import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { InputFile } from "../data/dataset.ts";
import { refusal } from "../values/diagnostics.ts";
import { LIMITS } from "../values/limits.ts";
import { suggest } from "../values/spelling.ts";

export interface Companion extends InputFile {
  /** It ships with the product. */
  readonly bundled: boolean;
}

/** Where a methodology comes from: the disk, an archive or an editor. */
export interface MethodologySource {
  readonly main: InputFile;
  /** An include, a calendar or reference data, by its path from the methodology's folder. */
  companion(path: string): Companion | undefined;
}

function findPackageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "package.json")) && dirname(folder) !== folder) folder = dirname(folder);
  return folder;
}

export const PACKAGE_ROOT: string = findPackageRoot();
export const BUNDLED_FOLDER: string = join(PACKAGE_ROOT, "methodologies");

export function bundledIds(): string[] {
  return readdirSync(BUNDLED_FOLDER)
    .flatMap((name) => /^([^.]+)\.yaml$/.exec(name)?.[1] ?? [])
    .sort();
}

function readBytes(path: string, shown: string): Uint8Array {
  if (statSync(path).size > LIMITS.methodologyBytes) {
    throw refusal(`a methodology's file may have ${LIMITS.methodologyBytes} bytes`, {
      file: shown,
      remedy: "Is it the right file?",
    });
  }
  try {
    return readFileSync(path);
  } catch (cause) {
    throw refusal(`cannot be read (${(cause as NodeJS.ErrnoException).code})`, {
      file: shown,
      remedy: "Check its permissions.",
    });
  }
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

/** Links are followed first, so that none can lead out of the folder. */
function fileWithin(folder: string, path: string): string | undefined {
  const candidate = resolve(folder, path);
  if (isAbsolute(path) || !isFile(candidate)) return undefined;
  const way = relative(realpathSync.native(folder), realpathSync.native(candidate));
  return way.startsWith(`..${sep}`) || isAbsolute(way) ? undefined : candidate;
}

function bundledCompanion(path: string): Companion | undefined {
  const found = fileWithin(BUNDLED_FOLDER, path);
  const shown = `methodologies/${path}`;
  return found === undefined ? undefined : { path: shown, bytes: readBytes(found, shown), bundled: true };
}

/** A methodology whose companions are looked for in `folder`, if any, then among the bundled files, and nowhere else. */
export function sourceIn(folder: string | undefined, main: InputFile): MethodologySource {
  return {
    main,
    companion: (path) => {
      const found = folder === undefined || resolve(folder) === BUNDLED_FOLDER ? undefined : fileWithin(folder, path);
      if (folder === undefined || found === undefined) return bundledCompanion(path);
      const shown = join(folder, path);
      return { path: shown, bytes: readBytes(found, shown), bundled: false };
    },
  };
}

/** The file of a bundled id, or of a path. */
export function pathOf(name: string): string {
  if (bundledIds().includes(name)) return join(BUNDLED_FOLDER, `${name}.yaml`);
  if (isFile(name)) return name;
  const remedy = /[./\\]/.test(name) ? "Check the path." : suggest(name, bundledIds());
  throw refusal(`"${name}" is neither a bundled methodology nor a file`, { remedy });
}

export function openSource(name: string): MethodologySource {
  const path = pathOf(name);
  const shown = path === name ? name : `methodologies/${name}.yaml`;
  return sourceIn(dirname(path), { path: shown, bytes: readBytes(path, shown) });
}
