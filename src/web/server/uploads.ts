import { sha256Of } from "../../data/hash.ts";

const HELD_BYTES = 1024 ** 3;

/** Dropped files, by their hash. They never touch the disk, and the threads share their memory. */
export class Uploads {
  readonly files = new Map<string, Uint8Array>();

  add(bytes: Uint8Array): string {
    const id = sha256Of(bytes);
    const shared = new Uint8Array(new SharedArrayBuffer(bytes.length));
    shared.set(bytes);
    this.files.delete(id);
    this.files.set(id, shared);
    let held = [...this.files.values()].reduce((sum, { length }) => sum + length, 0);
    for (const [oldest, { length }] of this.files) {
      if (held <= HELD_BYTES) break;
      this.files.delete(oldest);
      held -= length;
    }
    return id;
  }
}
