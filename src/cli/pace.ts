// V8 expects a long life: it keeps doubling the room for new objects, and optimises whatever has run a little. A command
// that ends within a fraction of a second pays for both and gains from neither. No result depends on these settings.
import { standardError, standardOutput } from "./streams.ts";

type Pace = "short" | "usual";

/** By V8's major version, since it complains of a flag that it does not know. Only these have been measured. */
const FLAGS: Readonly<Record<string, Readonly<Record<Pace, string>>>> = {
  11: {
    short: "--semi-space-growth-factor=1 --interrupt-budget=2000000",
    usual: "--semi-space-growth-factor=2 --interrupt-budget=67584",
  },
  12: {
    short: "--semi-space-growth-factor=1 --invocation-count-for-turbofan=90000",
    usual: "--semi-space-growth-factor=2 --invocation-count-for-turbofan=3000",
  },
  13: {
    short: "--semi-space-growth-factor=1 --invocation-count-for-turbofan=90000 --invocation-count-for-maglev=12000",
    usual: "--semi-space-growth-factor=2 --invocation-count-for-turbofan=3000 --invocation-count-for-maglev=400",
  },
};

export function setPace(pace: Pace): void {
  const flags = FLAGS[Number.parseInt(process.versions.v8, 10)]?.[pace];
  if (flags === undefined) return;
  // Node's own modules load slowly under changed flags, so those for a terminal are loaded first.
  void [standardOutput.terminal, standardError.terminal];
  process.getBuiltinModule("node:v8").setFlagsFromString(flags);
}
