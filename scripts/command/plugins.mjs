// What the command's scripts have in place of code that would slow their start.
import { readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { fileURLToPath } from "node:url";

/** Leaves out every other command's action, and imports this one's outright: a lazy import wraps all that it reaches. */
export const onlyActionOf = (command) => ({
  name: "only-one-action",
  setup({ onResolve, onLoad }) {
    const own = `"../actions/${command}.ts"`;
    onResolve({ filter: /^\.\.\/actions\// }, ({ path }) =>
      basename(path, ".ts") === command ? undefined : { path, external: true },
    );
    onLoad({ filter: /[\\/]cli[\\/]commands[\\/]/ }, ({ path }) => ({
      contents: `import * as action from ${own};${readFileSync(path, "utf8").replace(`import(${own})`, "action")}`,
      loader: "ts",
    }));
  },
});

/** Commander asks for it at once, and needs it only for subcommands that are programs of their own. */
export const childProcessOnFirstUse = {
  name: "child-process-on-first-use",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:child_process$/ }, ({ kind, path }) =>
      kind === "require-call" ? { path, namespace: "on-first-use" } : undefined,
    );
    onLoad({ filter: /./, namespace: "on-first-use" }, ({ path }) => ({
      contents: `module.exports = new Proxy({}, { get: (_, name) => process.getBuiltinModule("${path}")[name] });`,
    }));
  },
};

export const mathjsFactoriesWithin = {
  name: "mathjs-factories-within",
  setup: ({ onLoad }) =>
    onLoad({ filter: /mathjs-factories\.ts$/ }, () => ({
      contents: `export const loadFactories = () => ({
        ...require("./type/matrix/Matrix.js"),
        ...require("./type/matrix/DenseMatrix.js"),
        ...require("./function/matrix/det.js"),
      });`,
      resolveDir: dirname(fileURLToPath(import.meta.resolve("mathjs"))),
    })),
};
