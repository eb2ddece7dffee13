// Builds the package after an install. For `npm install -g <git URL>`, npm runs this without having installed the build's tools.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";

if (!existsSync("node_modules/esbuild")) {
  const flags = ["--global=false", "--prefix", process.cwd(), "--include=dev", "--ignore-scripts"];
  execFileSync(process.execPath, [process.env.npm_execpath, "ci", ...flags], { stdio: "inherit" });
}
execFileSync(process.execPath, ["scripts/build.mjs", "--types"], { stdio: "inherit" });
