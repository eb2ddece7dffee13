import { fstatSync, writeSync } from "node:fs";
import { type Chunk, cannotWrite } from "../data/atomic-write.ts";

const PAUSE_MILLISECONDS = 2;

/** Waits while a pipe that another program has made non-blocking is full. */
function writeWhole(descriptor: number, chunk: Chunk): void {
  const bytes = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (thrown) {
      if ((thrown as NodeJS.ErrnoException).code !== "EAGAIN") throw thrown;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MILLISECONDS);
    }
  }
}

/** Node's own stream loads its networking, which slows every start, so only a terminal is written through it. */
class StandardStream {
  private opened: NodeJS.WriteStream | null | undefined;

  constructor(
    private readonly descriptor: number,
    private readonly open: () => NodeJS.WriteStream,
    private readonly onError: (error: NodeJS.ErrnoException) => void,
  ) {}

  get terminal(): NodeJS.WriteStream | undefined {
    if (this.opened === undefined) {
      const stream = fstatSync(this.descriptor).isCharacterDevice() ? this.open() : undefined;
      this.opened = stream?.isTTY ? stream.on("error", this.onError) : null;
    }
    return this.opened ?? undefined;
  }

  write(chunk: Chunk): void {
    try {
      if (this.terminal) this.terminal.write(chunk);
      else writeWhole(this.descriptor, chunk);
    } catch (thrown) {
      this.onError(thrown as NodeJS.ErrnoException);
    }
  }
}

export const standardOutput: StandardStream = new StandardStream(
  1,
  () => process.stdout,
  (error) => {
    // A reader such as `head` has seen enough. Windows calls that EOF.
    if (error.code === "EPIPE" || error.code === "EOF") process.exit();
    throw cannotWrite("standard output", error);
  },
);

/** Its own failure has nowhere to be reported, and the results may still be wanted. */
export const standardError: StandardStream = new StandardStream(
  2,
  () => process.stderr,
  () => {},
);
