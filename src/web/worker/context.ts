import type { Download, Setup } from "../protocol.ts";

export interface Context {
  readonly setup: Setup;
  readonly uploads: ReadonlyMap<string, Uint8Array>;
  report(done: number, total: number): void;
}

export function download(name: string, content: string | Uint8Array): Download {
  return { name, base64: Buffer.from(content).toString("base64") };
}

/** Remembers only the last thing made, since each may hold a great deal of data. */
export class Latest<T> {
  private held: { readonly key: string; readonly value: T } | undefined;

  find(key: string): T | undefined {
    return this.held?.key === key ? this.held.value : undefined;
  }

  keep(key: string, value: T): T {
    this.held = { key, value };
    return value;
  }
}
