import type { InputFile } from "../../data/dataset.ts";
import { decodeText, withPlainLineEnds } from "../../data/decode.ts";
import { refusal, type SourceFile } from "../../values/diagnostics.ts";
import { LIMITS } from "../../values/limits.ts";
import { readAnyYaml } from "./library.ts";
import { readPlainYaml } from "./plain.ts";
import type { MapNode } from "./tree.ts";

export function readSource({ path, bytes }: InputFile): SourceFile {
  if (bytes.length > LIMITS.methodologyBytes) {
    throw refusal(`a YAML file may have ${LIMITS.methodologyBytes} bytes`, {
      file: path,
      remedy: "Is it the right file?",
    });
  }
  return { name: path, text: withPlainLineEnds(decodeText(bytes, path).text) };
}

/** Refuses a file that is not one YAML map. */
export function parseYaml(file: SourceFile): MapNode {
  return readPlainYaml(file) ?? readAnyYaml(file);
}
