// Preloaded into every measured process. It reports the peak resident memory, in kilobytes, on descriptor 3.
process.on("exit", () => require("node:fs").writeSync(3, `${process.resourceUsage().maxRSS}`));
