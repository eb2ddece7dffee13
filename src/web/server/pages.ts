import { randomBytes } from "node:crypto";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Hono } from "hono";
import { PACKAGE_ROOT } from "../../methodology/source.ts";
import { STYLESHEET } from "../../report/documents/html/styles.ts";
import { SCREENS } from "../protocol.ts";
import { contentPolicy } from "./guards.ts";

const TYPES = { js: "text/javascript; charset=utf-8", css: "text/css; charset=utf-8" };
const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><rect width="16" height="16" rx="3" fill="#24507c"/><path d="M3 5h5M5.5 8h5M8 11h5" stroke="#fff" stroke-width="1.6"/></svg>`;

function page(nonce: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>metodika</title>
<link rel="icon" href="/icon.svg">
<link rel="stylesheet" href="/workbench.css" nonce="${nonce}">
<link rel="stylesheet" href="/document.css">
<script type="module" src="/workbench.js"></script>
</head>
<body></body>
</html>
`;
}

export function addPages(app: Hono): void {
  for (const screen of ["", ...SCREENS]) {
    app.get(`/${screen}`, (context) => {
      const nonce = randomBytes(16).toString("base64");
      context.header("Content-Security-Policy", contentPolicy(nonce));
      return context.html(page(nonce));
    });
  }
  for (const [extension, type] of Object.entries(TYPES)) {
    const name = `workbench.${extension}`;
    app.get(`/${name}`, async (context) =>
      context.body(await readFile(join(PACKAGE_ROOT, "dist/client", name), "utf8"), 200, { "Content-Type": type }),
    );
  }
  app.get("/document.css", (context) => context.body(STYLESHEET, 200, { "Content-Type": TYPES.css }));
  app.get("/icon.svg", (context) => context.body(ICON, 200, { "Content-Type": "image/svg+xml" }));
}
