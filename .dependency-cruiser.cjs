// Imports point down this list only. Folders on one line may not import each other either, but for `cli` starting `web`.
const LAYERS = [
  ["cli"],
  ["web"],
  ["report"],
  ["review", "archive"],
  ["valuation"],
  ["methodology"],
  ["data"],
  ["interpreter"],
  ["builtins"],
  ["values"],
];

const direction = LAYERS.flatMap((layer, depth) =>
  layer.map((folder) => ({
    name: `${folder}-imports-downwards`,
    severity: "error",
    from: { path: `^src/${folder}/` },
    to: { path: "^src/", pathNot: `^src/(${[folder, ...LAYERS.slice(depth + 1).flat()].join("|")})/` },
  })),
);

module.exports = {
  forbidden: [
    ...direction,
    {
      name: "core-has-no-file-access",
      severity: "error",
      from: { path: "^src/(interpreter|builtins|values)/" },
      to: { dependencyTypes: ["core"], pathNot: "^(node:)?module$" },
    },
  ],
  options: { doNotFollow: { path: "node_modules" }, exclude: "\\.generated\\.js$", tsPreCompilationDeps: true },
};
